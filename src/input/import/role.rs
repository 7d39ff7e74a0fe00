//! What a column can hold.

use super::units::Measure;
use serde::{Deserialize, Serialize};

/// Sizes come first, since a stress needs the area to become a force.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Role {
    Length,
    Width,
    Area,
    Load,
    Name,
    Precompression,
    Mode,
    Rate,
    Drift,
    Time,
}

impl Role {
    pub const ALL: [Self; 10] = [
        Self::Name,
        Self::Length,
        Self::Width,
        Self::Area,
        Self::Load,
        Self::Precompression,
        Self::Mode,
        Self::Rate,
        Self::Drift,
        Self::Time,
    ];

    /// Its key in the grid and in answers, its name in a sentence, and the measures that it may come in.
    const fn details(self) -> (&'static str, &'static str, &'static [Measure]) {
        match self {
            Self::Length => ("length", "length", &[Measure::Length]),
            Self::Width => ("width", "width", &[Measure::Length]),
            Self::Area => ("area", "area", &[Measure::Area]),
            Self::Load => ("load", "maximum load", &[Measure::Force, Measure::Stress]),
            Self::Name => ("id", "name", &[]),
            Self::Precompression => ("precompression", "precompression", &[Measure::Force, Measure::Stress]),
            Self::Mode => ("mode", "failure mode", &[]),
            Self::Rate => ("rate", "loading rate", &[Measure::ForceRate, Measure::StressRate]),
            Self::Drift => ("drift", "drift", &[Measure::Share]),
            Self::Time => ("time", "time", &[Measure::Time]),
        }
    }

    pub fn key(self) -> &'static str {
        self.details().0
    }

    pub fn name(self) -> &'static str {
        self.details().1
    }

    /// Empty for text.
    pub fn measures(self) -> &'static [Measure] {
        self.details().2
    }
}

/// What is being read, which settles the roles that are wanted.
#[derive(Clone, Copy, Default)]
pub struct Subject {
    /// One specimen's readings, rather than a row for each specimen.
    pub is_record: bool,
    pub is_prism: bool,
}

impl Subject {
    pub fn wants(self, role: Role) -> bool {
        match role {
            Role::Length | Role::Width | Role::Area | Role::Load => true,
            Role::Name => !self.is_record,
            Role::Time => self.is_record,
            Role::Precompression => !self.is_prism,
            Role::Mode | Role::Rate | Role::Drift => !self.is_record && !self.is_prism,
        }
    }

    /// In a record the load is a force, which has yet to reach its maximum.
    pub fn key(self, role: Role) -> &'static str {
        if self.is_record && role == Role::Load { "force" } else { role.key() }
    }

    pub fn name(self, role: Role) -> &'static str {
        if self.is_record && role == Role::Load { "force" } else { role.name() }
    }

    /// Short enough to stand over a column.
    pub fn label(self, role: Role) -> &'static str {
        match role {
            Role::Length => "Length",
            Role::Width => "Width",
            Role::Area => "Area",
            Role::Load if self.is_record => "Force",
            Role::Load => "Max load",
            Role::Name => "Name",
            Role::Precompression => "Precomp.",
            Role::Mode => "Mode",
            Role::Rate => "Rate",
            Role::Drift => "Drift",
            Role::Time => "Time",
        }
    }

    /// How many times the area the load is spread over.
    pub fn planes(self) -> f64 {
        if self.is_prism { 1.0 } else { 2.0 }
    }
}
