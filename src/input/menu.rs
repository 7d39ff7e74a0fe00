//! Menus whose options are the variants of an enum, so that no meaning rests on a place in a list or on a spelling.

use super::field::{Choice, Field, Kind};
use super::form::Form;
use crate::sheet::Meaning;
use std::marker::PhantomData;

/// An enum that a menu can offer. `options!` implements it.
pub trait Options: Copy + 'static {
    const ALL: &'static [Self];
    /// The link key and the label of each of `ALL`.
    const CHOICES: &'static [Choice];

    fn link_key(self) -> &'static str;

    fn from_key(key: &str) -> Option<Self> {
        let mut options = Self::ALL.iter().zip(Self::CHOICES);
        options.find(|(_, choice)| choice.is_named(key)).map(|(option, _)| *option)
    }
}

/// Gives each variant its link key and label, in the order that a menu shows them.
///
/// `enum Name { .. }` declares the enum too. `impl Name { .. }` is for one that is declared elsewhere.
macro_rules! options {
    ($(#[$attribute:meta])* $visibility:vis enum $name:ident { $($variant:ident => $choice:expr,)+ }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, PartialEq, Eq)]
        $visibility enum $name { $($variant,)+ }

        $crate::input::options! { impl $name { $($variant => $choice,)+ } }
    };
    (impl $name:ident { $($variant:ident => $choice:expr,)+ }) => {
        // These are not in the trait because fields are statics, which can call only a `const fn`.
        #[allow(dead_code)]
        impl $name {
            pub const fn choice(self) -> $crate::input::Choice {
                match self { $(Self::$variant => $choice,)+ }
            }

            pub const fn key(self) -> &'static str {
                self.choice().value
            }

            pub const fn label(self) -> &'static str {
                self.choice().label
            }
        }

        impl $crate::input::Options for $name {
            const ALL: &'static [Self] = &[$(Self::$variant,)+];
            const CHOICES: &'static [$crate::input::Choice] = &[$(Self::$variant.choice(),)+];

            fn link_key(self) -> &'static str {
                self.key()
            }
        }
    };
}
pub(crate) use options;

options! {
    pub enum YesNo {
        No => Choice::new("no", "No"),
        Yes => Choice::new("yes", "Yes"),
    }
}

impl YesNo {
    pub const YES_FIRST: &[Choice] = &[Self::Yes.choice(), Self::No.choice()];
}

/// A field that is read as a `T`.
pub struct Menu<T> {
    pub field: Field,
    options: PhantomData<T>,
}

impl<T: Options> Menu<T> {
    const fn of(field: Field) -> Self {
        Self { field, options: PhantomData }
    }

    pub const fn new(key: &'static str, label: &'static str) -> Self {
        Self::among(key, label, T::CHOICES)
    }

    /// Offers only these of the options.
    pub const fn among(key: &'static str, label: &'static str, choices: &'static [Choice]) -> Self {
        Self::of(Field::new(key, label, Kind::Choice(choices)))
    }

    /// Chooses between sets of fields. `default` stands when a link implies none of the choices.
    pub const fn switch(
        key: &'static str,
        label: &'static str,
        default: &'static str,
        choices: &'static [Choice],
    ) -> Self {
        Self::of(Field::new(key, label, Kind::Switch(choices)).or(default))
    }

    pub const fn or(self, default: &'static str) -> Self {
        Self::of(self.field.or(default))
    }

    pub const fn optional(self, blank_means: &'static str) -> Self {
        Self::of(self.field.optional(blank_means))
    }

    pub const fn initially(self, initial: &'static str) -> Self {
        Self::of(self.field.initially(initial))
    }

    pub const fn help(self, help: &'static str) -> Self {
        Self::of(self.field.help(help))
    }

    pub const fn asked_when(self, when: fn(&Form) -> bool) -> Self {
        Self::of(self.field.asked_when(when))
    }

    pub const fn meaning(self, meaning: Meaning) -> Self {
        Self::of(self.field.meaning(meaning))
    }

    pub const fn describing(self, value: &Field) -> Self {
        Self::of(self.field.describing(value))
    }

    pub const fn when(self, applies: fn(&Form) -> bool) -> Self {
        Self::of(self.field.when(applies))
    }
}

impl Form {
    /// `None` if the field does not apply, or holds none of the options.
    pub fn choice<T: Options>(&self, field: &Field) -> Option<T> {
        T::from_key(field.effective(self.text(field.key))).filter(|_| (field.applies)(self))
    }

    pub fn choose<T: Options>(&mut self, menu: &Menu<T>, option: T) {
        self.set(&menu.field, option.link_key().to_owned());
    }

    /// Whether `menu` applies and has this option chosen.
    pub fn is<T: Options + PartialEq>(&self, menu: &Menu<T>, option: T) -> bool {
        self.choice(&menu.field) == Some(option)
    }
}
