//! A section bent one way: its check, and its two figures.

use super::bars::Layer;
use super::cross_section::CrossSection;
use super::materials;
use crate::codes::Design;
use crate::codes::reinforced::bending::{self, Bending};
use crate::codes::reinforced::stand_in::whole_or_simpler;
use crate::codes::reinforced::{Materials, RIB_ALONE, Section};
use crate::mechanics::interpolate::evenly;
use crate::sheet::figure::{Axis, Chart, Content, Figure, Marker, MarkerKind, Role, SectionView, Series};
use crate::sheet::{Expr, Unit};

/// One face's steel and the resistance that it gives.
pub struct BentSection {
    pub section: Section,
    pub layer: Layer,
    pub bending: Bending,
    pub hogging: bool,
    m_ed: f64,
}

impl BentSection {
    pub fn check(
        design: &mut Design,
        section: Section,
        layer: Layer,
        hogging: bool,
        m_ed: &Expr,
        materials: &Materials,
    ) -> Self {
        design.sheet.part("Bending");
        let of = |design: &mut Design, section: &Section| {
            let bending = bending::resistance(design, section, materials);
            bending.check(design, m_ed);
            bending::check_least_steel(design, section, materials);
            bending
        };
        let bending = match section.rib() {
            None => of(design, &section),
            Some(rib) => whole_or_simpler(design, RIB_ALONE, |design| of(design, &section), |design| of(design, &rib)),
        };
        Self { section, layer, bending, hogging, m_ed: m_ed.value() }
    }

    pub fn drawing(&self, title: &str, design: &Design, shape: &CrossSection, materials: &Materials) -> Figure {
        let Self { section, layer, bending, hogging, .. } = self;
        let strains = bending.strains();
        let view = SectionView {
            width: shape.b.value(),
            flange: shape.flange.as_ref().map(|flange| (flange.thickness.value(), flange.rib.value())),
            overall_depth: shape.h.as_ref().map(|h| h.value()),
            effective_depth: section.d.value(),
            hogging: *hogging,
            steel: layer.view(materials),
            link_size: shape.links.as_ref().map(|links| links.size.value()),
            in_concrete: materials.bars_in_concrete,
            core_width: shape.core_width(design, materials),
            is_strip: shape.is_strip(),
            coursing: materials::coursing(design, &materials.masonry),
            block_depth: bending.block.value(),
            block_width: bending.section.b.value(),
            neutral_axis: strains.neutral_axis,
            face_strain: strains.face,
            steel_strain: strains.steel,
            block_stress: materials.fd.value(),
            force: materials.fd.value() * bending.section.b.value() * bending.block.value() / 1000.0,
            lever_arm: bending.lever_arm.value(),
        };
        let depth_note = if shape.h.is_none() { " The overall depth is not given." } else { "" };
        let caption = format!("To scale, in mm, at the moment of resistance. The bond is indicative.{depth_note}");
        Figure::new(title, &caption, Content::Section(view)).wide()
    }

    pub fn steel_chart(&self, title: &str) -> Figure {
        let bending = &self.bending;
        let (given, balanced) = (self.layer.area.value(), bending.balanced_steel.value());
        let most = (1.4 * balanced).max(1.15 * given);
        let curve = evenly(0.0, balanced, 32).chain([most]).map(|area| (area, bending.with_steel(area)));
        let chart = Chart {
            x: Axis { label: "Steel area", unit: Unit::Mm2 },
            y: Axis { label: "Moment", unit: Unit::KnM },
            downward: false,
            upright: false,
            reach: Vec::new(),
            series: vec![
                Series { name: "Resistance".into(), role: Role::Curve, points: curve.collect() },
                Series::level("Design moment", Role::Limit, most, self.m_ed),
            ],
            markers: vec![
                Marker {
                    at: (balanced, bending.cap.value()),
                    label: "Balanced".to_owned(),
                    kind: MarkerKind::Reference,
                },
                Marker {
                    at: (given, bending.m_rd.value()),
                    label: "This design".to_owned(),
                    kind: MarkerKind::ThisDesign,
                },
            ],
        };
        let caption = "Past the balanced point the masonry governs, and more steel adds nothing.";
        Figure::new(title, caption, Content::Chart(chart))
    }
}
