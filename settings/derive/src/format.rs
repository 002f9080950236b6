//! The attributes that say how the full menu shows and edits a setting.

use crate::text::shown_text;
use darling::{Error, FromMeta, Result};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{BinOp, Expr, LitStr};

/// `twelve_hour` for always, or `twelve_hour = condition`.
pub enum When {
    Always,
    If(Box<Expr>),
}

impl FromMeta for When {
    fn from_word() -> Result<Self> {
        Ok(Self::Always)
    }

    fn from_expr(expr: &Expr) -> Result<Self> {
        if let Expr::Lit(_) = expr {
            let cure =
                "give a condition, such as `|it| it.is_american`, or the word alone for always";
            return Err(Error::custom(cure).with_span(expr));
        }
        Ok(Self::If(Box::new(expr.clone())))
    }
}

/// `scale = 9 / 50`.
struct Scale {
    numerator: u16,
    denominator: u16,
}

impl FromMeta for Scale {
    fn from_expr(expr: &Expr) -> Result<Self> {
        let parts = match expr {
            Expr::Group(group) => return Self::from_expr(&group.expr),
            Expr::Binary(fraction) if matches!(fraction.op, BinOp::Div(_)) => {
                u16::from_expr(&fraction.left).ok().zip(u16::from_expr(&fraction.right).ok())
            }
            _ => None,
        };
        let cure = match parts {
            Some((numerator @ 1.., denominator)) if numerator <= denominator => {
                return Ok(Self { numerator, denominator });
            }
            Some((1.., 1..)) => {
                "with a `scale` above one, some of the numbers that show cannot be stored. \
                 Store the value in finer steps, such as tenths"
            }
            _ => "a `scale` is a fraction of two numbers from 1 to 65535, as in `scale = 9 / 50`",
        };
        Err(Error::custom(cure).with_span(expr))
    }
}

/// `converted(unit = "°F", scale = 9 / 50, plus = 32)`.
#[derive(FromMeta)]
#[darling(and_then = Self::checked)]
pub struct Conversion {
    #[darling(and_then = shown_text)]
    unit: LitStr,
    scale: Scale,
    plus: Option<Expr>,
    #[darling(default)]
    decimals: u8,
    step: Option<u32>,
}

impl Conversion {
    fn checked(self) -> Result<Self> {
        if self.decimals > 9 {
            Err(Error::custom("a number has at most 9 `decimals`"))
        } else if self.step == Some(0) {
            Err(Error::custom("the `step` must be above zero"))
        } else {
            Ok(self)
        }
    }
}

impl ToTokens for Conversion {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let Self { unit, scale: Scale { numerator, denominator }, decimals, .. } = self;
        let plus = self.plus.as_ref().map_or_else(|| quote!(0), ToTokens::to_token_stream);
        let step = self.step.unwrap_or(1);
        tokens.extend(quote! {
            private::Conversion {
                unit: #unit,
                numerator: #numerator,
                denominator: #denominator,
                plus: #plus,
                decimals: #decimals,
                step: #step,
            }
        });
    }
}
