//! Material that takes no tension, and is elastic in compression until it yields.

#[derive(Clone, Copy)]
pub struct Material {
    pub modulus: f64,
    pub strength: f64,
}

/// Compression is positive.
pub struct Stressed {
    pub stress: f64,
    /// The slope of stress against strain.
    pub stiffness: f64,
    pub energy: f64,
}

/// A joint's forces for a unit of width. A positive moment compresses the extrados.
#[derive(Default)]
pub struct Resultants {
    pub thrust: f64,
    pub moment: f64,
    pub energy: f64,
    /// How the thrust changes with the strain.
    pub axial_stiffness: f64,
    /// How the thrust changes with the curvature, and the moment with the strain.
    pub coupling: f64,
    pub bending_stiffness: f64,
}

/// The share of its stiffness that an open or crushed joint is said to keep, so that the equations stay solvable.
/// It gives no force.
const TRACE: f64 = 1e-10;

impl Material {
    fn yield_strain(self) -> f64 {
        self.strength / self.modulus
    }

    pub fn at(self, strain: f64) -> Stressed {
        if strain < 0.0 {
            Stressed { stress: 0.0, stiffness: 0.0, energy: 0.0 }
        } else if self.modulus * strain <= self.strength {
            let stress = self.modulus * strain;
            Stressed { stress, stiffness: self.modulus, energy: stress * strain / 2.0 }
        } else {
            let energy = self.strength * (strain - self.yield_strain() / 2.0);
            Stressed { stress: self.strength, stiffness: 0.0, energy }
        }
    }

    /// Integrates exactly over the open, the elastic and the crushed part of a joint. `strain` is that at its middle.
    pub fn across(self, thickness: f64, strain: f64, curvature: f64) -> Resultants {
        let half = thickness / 2.0;
        // With no curvature the quotient is infinite or not a number, and `max` then `min` give a face for either.
        let place_of = |wanted: f64| ((wanted - strain) / curvature).max(-half).min(half);
        let opens_at = place_of(0.0);
        let yields_at = place_of(self.yield_strain());
        let edges = [-half, opens_at.min(yields_at), opens_at.max(yields_at), half];

        let mut sums = Resultants {
            axial_stiffness: TRACE * self.modulus * thickness,
            bending_stiffness: TRACE * self.modulus * thickness.powi(3) / 12.0,
            ..Resultants::default()
        };
        for part in edges.windows(2) {
            let depth = part[1] - part[0];
            let middle = (part[0] + part[1]) / 2.0;
            let Stressed { stress, stiffness, energy } = self.at(strain + curvature * middle);
            let own_bending = stiffness * depth.powi(3) / 12.0;
            sums.thrust += stress * depth;
            sums.moment += stress * depth * middle + own_bending * curvature;
            sums.energy += energy * depth + own_bending * curvature * curvature / 2.0;
            sums.axial_stiffness += stiffness * depth;
            sums.coupling += stiffness * depth * middle;
            sums.bending_stiffness += stiffness * depth * middle * middle + own_bending;
        }
        sums
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const MASONRY: Material = Material { modulus: 1000.0, strength: 1.0 };

    #[test]
    fn a_joint_goes_from_a_triangle_of_stress_to_the_plastic_block() {
        let triangle = MASONRY.across(2.0, 0.0, 0.001);
        assert!((triangle.thrust - 0.5).abs() < 1e-12 && (triangle.moment - 1.0 / 3.0).abs() < 1e-12);

        let block = MASONRY.across(2.0, -50.0, -100.0);
        assert!((block.thrust - 0.5).abs() < 1e-4);
        assert!((block.moment + block.thrust * (2.0 - block.thrust) / 2.0).abs() < 1e-6);

        assert_eq!(MASONRY.across(2.0, 0.5, 0.0).thrust, 2.0);
        assert_eq!(MASONRY.across(2.0, -0.5, 0.0).thrust, 0.0);
    }
}
