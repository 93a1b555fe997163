//! Reduces a number to zero, one or many, which is all that English agreement needs.

use super::{Number, for_integers};

/// What a word agrees with: none, one or many.
///
/// It converts from every integer type, from floats and from a [`Number`]. Only 1 and -1
/// are one; a number written with decimals is many, as in "1.0 miles".
///
/// ```
/// use wordform::Count;
///
/// assert_eq!(Count::from(-1), Count::One);
/// assert_eq!(Count::from(0.5), Count::Many);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Count {
    /// Zero.
    Zero,
    /// 1 or -1.
    One,
    /// Any other number.
    Many,
}

impl Count {
    /// Whether it takes the singular.
    ///
    /// ```
    /// assert!(wordform::Count::from(1).is_one());
    /// ```
    pub const fn is_one(self) -> bool {
        matches!(self, Self::One)
    }
}

macro_rules! from_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Count {
            #[inline]
            fn from(value: $integer) -> Self {
                match value.abs_diff(0) {
                    0 => Self::Zero,
                    1 => Self::One,
                    _ => Self::Many,
                }
            }
        }
    )*};
}
for_integers!(from_integers);

impl From<f64> for Count {
    fn from(value: f64) -> Self {
        match value.abs() {
            0.0 => Self::Zero,
            1.0 => Self::One,
            _ => Self::Many,
        }
    }
}

impl From<f32> for Count {
    fn from(value: f32) -> Self {
        f64::from(value).into()
    }
}

impl From<&Number> for Count {
    #[inline]
    fn from(number: &Number) -> Self {
        match number.small_magnitude() {
            Some(magnitude) => magnitude.into(),
            None if number.is_zero() => Self::Zero,
            None if number.with_digits(|d| d.whole == "1" && d.fraction.is_empty()) => Self::One,
            None => Self::Many,
        }
    }
}

impl From<Number> for Count {
    fn from(number: Number) -> Self {
        Self::from(&number)
    }
}
