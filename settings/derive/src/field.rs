//! A field and its `#[setting(…)]`.

use crate::format::{Conversion, When};
use crate::text::{self, Phrase, option};
use darling::{Error, FromField, FromMeta, Result, util::SpannedValue};
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};
use syn::{Attribute, Expr, Ident, Lit, RangeLimits, Type, ext::IdentExt, spanned::Spanned};

/// The most digits of a PIN that fit 32 bits.
const MOST_PIN_DIGITS: usize = 9;

/// Any expression, as it is written. `darling` would parse the inside of a string.
pub struct Expression(pub Expr);

impl FromMeta for Expression {
    fn from_expr(expr: &Expr) -> Result<Self> {
        Ok(Self(expr.clone()))
    }
}

/// `range = 20..=1200`. Either end may be open.
pub struct Range {
    min: Option<Box<Expr>>,
    max: Option<Box<Expr>>,
}

impl FromMeta for Range {
    fn from_expr(expr: &Expr) -> Result<Self> {
        match expr {
            Expr::Group(group) => Self::from_expr(&group.expr),
            Expr::Range(range)
                if range.end.is_none() || matches!(range.limits, RangeLimits::Closed(_)) =>
            {
                Ok(Self { min: range.start.clone(), max: range.end.clone() })
            }
            _ => Err(Error::custom("a range includes both its ends. Write it as `20..=1200`")
                .with_span(expr)),
        }
    }
}

/// `pin = "1234"`, or `pin = code` for a field of the locked struct.
pub enum Pin {
    Fixed { code: u32, digits: u8 },
    Setting(Ident),
}

impl FromMeta for Pin {
    fn from_expr(expr: &Expr) -> Result<Self> {
        let fixed = |digits: String| {
            let is_valid =
                digits.len() <= MOST_PIN_DIGITS && digits.bytes().all(|it| it.is_ascii_digit());
            is_valid.then_some(())?;
            Some(Self::Fixed { code: digits.parse().ok()?, digits: digits.len().try_into().ok()? })
        };
        let pin = match expr {
            Expr::Group(group) => return Self::from_expr(&group.expr),
            Expr::Lit(syn::ExprLit { lit: Lit::Str(digits), .. }) => fixed(digits.value()),
            Expr::Path(path) => path.path.get_ident().cloned().map(Self::Setting),
            _ => None,
        };
        let cure = "a PIN is 1 to 9 digits in quotes, as in `pin = \"0042\"`, or the name of a field inside the locked struct";
        pin.ok_or_else(|| Error::custom(cure).with_span(expr))
    }
}

/// `rule(check = …, message = "…")`.
#[derive(FromMeta)]
pub struct Rule {
    pub check: Expression,
    message: Phrase,
}

#[derive(FromField)]
#[darling(attributes(setting), forward_attrs(doc), and_then = Self::checked)]
#[allow(clippy::struct_excessive_bools, reason = "one for each word of the attribute")]
pub struct Field {
    ident: Option<Ident>,
    pub ty: Type,
    attrs: Vec<Attribute>,
    pub id: Option<SpannedValue<u16>>,
    default: Option<Expression>,
    label: Option<Phrase>,
    range: Option<Range>,
    step: Option<Expression>,
    decimals: Option<SpannedValue<u8>>,
    unit: Option<Phrase>,
    ask: Option<Phrase>,
    done: Option<Phrase>,
    pub hidden_if: Option<Expression>,
    pub disabled_if: Option<Expression>,
    pub rule: Option<Rule>,
    pub pin: Option<Pin>,
    pub pin_if: Option<Expression>,
    pub tries: Option<Ident>,
    twelve_hour: Option<When>,
    day_first: Option<When>,
    month_first: Option<When>,
    converted: Option<Conversion>,
    converted_if: Option<Expression>,
    #[darling(default)]
    digits: bool,
    #[darling(default)]
    carrying: bool,
    #[darling(default)]
    wrapping: bool,
    #[darling(default)]
    duration: bool,
    #[darling(default)]
    read_only: bool,
    #[darling(default)]
    live: bool,
    #[darling(default)]
    unsaved: bool,
    #[darling(default)]
    counter: bool,
    #[darling(default)]
    hidden: bool,
    #[darling(default)]
    secret: bool,
    #[darling(default)]
    factory: bool,
    #[darling(default)]
    pub skip: bool,
}

impl Field {
    fn checked(self) -> Result<Self> {
        let is_text = |Expression(default): &Expression| {
            matches!(default, Expr::Lit(syn::ExprLit { lit: Lit::Str(_), .. }))
        };
        let mistake = if self.counter && (self.live || self.unsaved) {
            "a `counter` is saved, so it cannot be `live` or `unsaved`. Remove one of them"
        } else if self.skip && self.default.is_none() {
            "a field with `skip` needs a `default`"
        } else if self.tries.is_some() && self.pin.is_none() {
            "`tries` limits the tries at a `pin`. Add one"
        } else if matches!((&self.pin, &self.ty), (Some(Pin::Setting(_)), Type::Array(_))) {
            "an array takes a fixed `pin`. For one that is a setting, lock a struct around the array"
        } else if self.pin_if.is_some() && self.pin.is_none() {
            "`pin_if` says when a `pin` is asked for. Add one"
        } else if matches!(
            (&self.day_first, &self.month_first),
            (Some(When::Always), Some(_)) | (Some(_), Some(When::Always))
        ) {
            "a date cannot be both `day_first` and `month_first`. Give each a condition, or remove one"
        } else if self.decimals.is_some_and(|decimals| *decimals > 9) {
            "a number has at most 9 `decimals`"
        } else if !self.skip && self.default.as_ref().is_some_and(is_text) {
            "a text starts empty, since a `heapless::String` cannot be filled in a constant. \
             Remove `default`, and fill the text in before the load"
        } else {
            return Ok(self);
        };
        Err(Error::custom(mistake).with_span(&self.name()))
    }

    pub fn name(&self) -> Ident {
        self.ident.clone().unwrap_or_else(|| Ident::new("unnamed", Span::call_site()))
    }

    /// An action is known by the name of its type. Under another name it only needs an id too.
    pub fn needs_id(&self) -> bool {
        let is_action = matches!(self.element(), Type::Path(path)
            if path.path.segments.last().is_some_and(|last| last.ident == "Action"));
        !(self.live || self.unsaved || is_action)
    }

    /// The type that the limits are of: the field's own, or that of its array's elements.
    fn element(&self) -> &Type {
        if let Type::Array(array) = &self.ty { &array.elem } else { &self.ty }
    }

    /// The field's type as a `Field`, so that an error points at the type.
    pub fn as_field(&self) -> TokenStream {
        let ty = &self.ty;
        quote_spanned!(ty.span()=> <#ty as private::Field>)
    }

    pub fn default(&self) -> TokenStream {
        let as_field = self.as_field();
        self.default
            .as_ref()
            .map_or_else(|| quote!(#as_field::INITIAL), |Expression(value)| quote!(#value))
    }

    fn limits(&self) -> TokenStream {
        let element = self.element();
        quote_spanned!(element.span()=> <<#element as private::Field>::Limits>)
    }

    /// A limit or a step, as an optional word.
    fn word(&self, value: Option<&Expr>) -> TokenStream {
        let limits = self.limits();
        option(value.map(|value| quote!(#limits::__limit(#value))))
    }

    /// Whether the field of `self` is within the limits of `entry`, in a `const fn`.
    pub fn fits(&self) -> TokenStream {
        let (name, limits) = (self.name(), self.limits());
        if !matches!(self.ty, Type::Array(_)) {
            return quote!(#limits::__fits(&self.#name, entry));
        }
        quote!({
            let mut rest = self.#name.as_slice();
            while let [element, more @ ..] = rest {
                if !#limits::__fits(element, entry) {
                    return false;
                }
                rest = more;
            }
            true
        })
    }

    fn flags(&self) -> TokenStream {
        let flags = [
            (self.read_only || self.live || self.counter, "READ_ONLY"),
            (self.unsaved || self.live, "UNSAVED"),
            (self.counter, "COUNTER"),
            (self.secret, "SECRET"),
            (self.factory, "FACTORY"),
            (self.hidden, "HIDDEN"),
            (self.wrapping, "WRAPPING"),
            (self.duration, "DURATION"),
            (self.unit.is_some(), "UNIT"),
            (self.rule.is_some(), "RULE"),
            (self.pin.is_some(), "PIN"),
            (self.ask.is_some(), "ASKS"),
            (self.done.is_some(), "DONE"),
        ];
        let set =
            flags.iter().filter(|(is_set, _)| *is_set).map(|(_, name)| format_ident!("{name}"));
        quote!(private::Flags::NONE #(.with(private::Flags::#set))*)
    }

    /// The field's own format. `test` makes an expression of a condition and of the result to test for.
    pub fn format(&self, test: impl Fn(&Expr, bool) -> TokenStream) -> TokenStream {
        let [twelve_hour, day_first, month_first] =
            [&self.twelve_hour, &self.day_first, &self.month_first].map(|when| match when {
                None => quote!(false),
                Some(When::Always) => quote!(true),
                Some(When::If(condition)) => test(condition, true),
            });
        let keeps_stored_unit =
            self.converted_if.as_ref().map_or_else(|| quote!(false), |when| test(&when.0, false));
        let (digits, carrying) = (self.digits, self.carrying);
        let converted = option(self.converted.as_ref());
        quote! {
            private::Format {
                digits: #digits,
                carrying: #carrying,
                twelve_hour: #twelve_hour,
                day_first: #day_first,
                month_first: #month_first,
                converted: #converted,
                keeps_stored_unit: #keeps_stored_unit,
            }
        }
    }

    /// The constant that describes the field.
    pub fn entry(&self) -> TokenStream {
        let (ident, as_field, flags) = (self.name(), self.as_field(), self.flags());
        let (name, help) = (ident.unraw().to_string(), text::help(&self.attrs));
        let (id, decimals) = (option(self.id.as_deref()), option(self.decimals.as_deref()));
        // What never shows needs no translation.
        let label = if self.hidden && self.label.is_none() {
            quote!(private::Phrase::Same(#name))
        } else {
            text::label(self.label.as_ref(), &ident)
        };
        let unit = text::optional(self.unit.as_ref());
        let message =
            text::optional(self.ask.as_ref().or(self.rule.as_ref().map(|rule| &rule.message)));
        let done = text::optional(self.done.as_ref());
        let min = self.word(self.range.as_ref().and_then(|range| range.min.as_deref()));
        let max = self.word(self.range.as_ref().and_then(|range| range.max.as_deref()));
        let step = self.word(self.step.as_ref().map(|step| &step.0));
        let format = self.format(|_, _| quote!(true));
        quote! {
            private::Entry {
                name: #name,
                help: #help,
                id: #id,
                shape: &#as_field::SHAPE,
                flags: #flags,
                label: #label,
                unit: #unit,
                message: #message,
                done: #done,
                min: #min,
                max: #max,
                step: #step,
                decimals: #decimals,
                format: #format,
                ..private::Entry::EMPTY
            }
        }
    }
}
