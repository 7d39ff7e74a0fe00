//! Partial factors for the ultimate limit state.

use super::Factor;
use crate::input::Field;
use crate::sheet::Status::{Published, SecondHand, Unverified};
use crate::sheet::Unit;

pub const fn partial(key: &'static str, symbol: &'static str, label: &'static str) -> Field {
    Field::number(key, symbol, label, Unit::None, (1.0, 5.0)).overriding()
}

pub static GAMMA_M: Factor = Factor {
    field: partial("gamma_m", "γ_m", "Partial factor, masonry")
        .help("2.3 for category II units (normal manufacturing control), 2.0 for category I (special)."),
    bs5628: (2.3, Unverified),
    ec6: (2.3, Unverified),
};

pub static GAMMA_V: Factor = Factor {
    field: partial("gamma_v", "γ_v", "Partial factor, shear"),
    bs5628: (2.0, Unverified),
    ec6: (2.0, SecondHand),
};

pub static GAMMA_S: Factor = Factor {
    field: partial("gamma_s", "γ_s", "Partial factor, steel"),
    bs5628: (1.15, Unverified),
    ec6: (1.15, SecondHand),
};

pub static GAMMA_B: Factor = Factor {
    field: partial("gamma_b", "γ_b", "Partial factor, bond"),
    bs5628: (1.5, Unverified),
    ec6: (1.5, Unverified),
};

pub static GAMMA_G: Factor =
    Factor {
        field: partial("gamma_g", "γ_G", "Load factor, dead"), bs5628: (1.4, Published), ec6: (1.35, Unverified)
    };

pub static GAMMA_Q: Factor = Factor {
    field: partial("gamma_q", "γ_Q", "Load factor, imposed"),
    bs5628: (1.6, Published),
    ec6: (1.5, Unverified),
};

pub static GAMMA_G_MIN: Factor = Factor {
    field: Field::number("gamma_g_min", "γ_G,min", "Load factor, relieving dead", Unit::None, (0.5, 1.0)).overriding(),
    bs5628: (0.9, Published),
    ec6: (0.9, Unverified),
};

/// For plain masonry in flexure, under the less strict class of control.
pub static GAMMA_FLEXURE: Factor = Factor {
    field: partial("gamma_mt", "γ_mt", "Partial factor, flexure"),
    bs5628: (3.0, SecondHand),
    ec6: (2.7, Unverified),
};
