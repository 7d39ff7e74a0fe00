//! How a remedy, or a value that is carried to another calculator, names an input.

/// Identifies a field, or a column of a table. Only `Field::id` makes one.
///
/// The symbol tells apart two that share a key, such as a panel's height and that of its openings.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FieldId {
    pub key: &'static str,
    pub symbol: &'static str,
}

/// What a field means to the rules that several calculators share. They cannot name any one calculator's fields.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    Thickness,
    PierThickness,
    Width,
    RibWidth,
    OverallDepth,
    EffectiveDepth,
    TopSteelDepth,
    Length,
    Height,
    EffectiveHeight,
    /// A beam's span, and the places of the loads along it.
    AlongSpan,
    BetweenRestraints,
    SidesHeld,
    FloorBearing,
    MasonryStrength,
    CoreWidth,
    CavityWidth,
    PocketWidth,
    SteelArea,
    BarCount,
    BarSize,
    /// From a face to the centres of the bars.
    BarInset,
    SteelSpacing,
    SecondarySteel,
    HorizontalSteel,
    LinkSize,
    LinkSpacing,
    LinkLegs,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Field(FieldId),
    /// Every field of the calculator that has this meaning. There may be none.
    Meaning(Meaning),
}

impl From<Meaning> for Target {
    fn from(meaning: Meaning) -> Self {
        Self::Meaning(meaning)
    }
}
