//! A struct and its `#[settings(…)]`.

use crate::field::{Expression, Field};
use crate::ids::{self, Member, Retired};
use crate::text::Locale;
use darling::{Error, FromDeriveInput, FromMeta, Result, ast::Data, util::Ignored};
use syn::{Generics, Ident, Lit};

/// `version = 2`: raised only when old values need a `migrate` to keep their meaning.
pub struct Version(pub u8);

impl Default for Version {
    fn default() -> Self {
        Self(1)
    }
}

impl FromMeta for Version {
    fn from_value(value: &Lit) -> Result<Self> {
        match u8::from_value(value) {
            Ok(version @ 1..=31) => Ok(Self(version)),
            _ => Err(Error::custom("a version is from 1 to 31").with_span(value)),
        }
    }
}

#[derive(FromDeriveInput)]
#[darling(attributes(settings), supports(struct_named), and_then = Self::checked)]
pub struct Declaration {
    pub ident: Ident,
    generics: Generics,
    data: Data<Ignored, Field>,
    #[darling(default)]
    pub retired: Retired,
    pub back_row: Option<bool>,
    pub language: Option<Locale>,
    #[darling(default)]
    pub version: Version,
    pub migrate: Option<Expression>,
    /// The application implements `Record` itself.
    #[darling(default)]
    pub own_record: bool,
}

impl Declaration {
    /// Every field, with those that are no settings.
    pub fn all_fields(&self) -> &[Field] {
        match &self.data {
            Data::Struct(fields) => &fields.fields,
            Data::Enum(_) => &[],
        }
    }

    /// The fields that are settings.
    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.all_fields().iter().filter(|field| !field.skip)
    }

    fn checked(self) -> Result<Self> {
        let mut errors = Error::accumulator();
        if !self.generics.params.is_empty() {
            let cure = "settings have one constant table, so they cannot be generic. Remove the parameters";
            errors.push(Error::custom(cure).with_span(&self.generics));
        }
        let names: Vec<Ident> = self.fields().map(Field::name).collect();
        let members: Vec<Member<'_>> = (self.fields().zip(&names))
            .map(|(field, name)| Member { name, id: field.id.as_ref(), needs_id: field.needs_id() })
            .collect();
        errors.handle(ids::check(&members, &self.retired, "setting"));
        for field in self.fields() {
            errors.handle(self.check_tries(field));
        }
        errors.finish_with(self)
    }

    fn check_tries(&self, field: &Field) -> Result<()> {
        match &field.tries {
            Some(name) if self.fields().all(|other| other.name() != *name) => {
                let cure = format!(
                    "`{}` has no setting `{name}`. Add one, of the type `PinTries`",
                    self.ident
                );
                Err(Error::custom(cure).with_span(name))
            }
            _ => Ok(()),
        }
    }
}
