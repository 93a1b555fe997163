//! Serialises documents. Offsets count characters, and what no stage filled is null.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::{Document, Entity, Sentence, Token, TokenKind};

/// `{text, sentences}`
impl Serialize for Document<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Document", 2)?;
        fields.serialize_field("text", self.text())?;
        fields.serialize_field("sentences", self.sentences())?;
        fields.end()
    }
}

/// `{text, start, end, tokens, entities}`, with offsets in characters.
impl Serialize for Sentence<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let span = self.char_span();
        let mut fields = serializer.serialize_struct("Sentence", 5)?;
        fields.serialize_field("text", self.text())?;
        fields.serialize_field("start", &span.start)?;
        fields.serialize_field("end", &span.end)?;
        fields.serialize_field("tokens", &self.tokens().collect::<Vec<_>>())?;
        fields.serialize_field("entities", &self.entities().collect::<Vec<_>>())?;
        fields.end()
    }
}

/// `{id, text, tag, upos, lemma, entity, head, relation, kind, start, end, line, column}`, with
/// offsets in characters. As in CoNLL-U, `id` counts from 1 and the root's `head` is 0.
impl Serialize for Token<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let span = self.char_span();
        let mut fields = serializer.serialize_struct("Token", 13)?;
        fields.serialize_field("id", &(self.index() + 1))?;
        fields.serialize_field("text", self.text())?;
        fields.serialize_field("tag", &self.tag())?;
        fields.serialize_field("upos", &self.upos())?;
        fields.serialize_field("lemma", &self.lemma())?;
        fields.serialize_field("entity", &self.entity().map(Entity::label))?;
        fields.serialize_field("head", &self.row().links.head)?;
        fields.serialize_field("relation", &self.relation())?;
        fields.serialize_field("kind", &self.kind())?;
        fields.serialize_field("start", &span.start)?;
        fields.serialize_field("end", &span.end)?;
        fields.serialize_field("line", &self.line())?;
        fields.serialize_field("column", &self.column())?;
        fields.end()
    }
}

/// `{text, label, start, end}`, with offsets in characters.
impl Serialize for Entity<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let span = self.char_span();
        let mut fields = serializer.serialize_struct("Entity", 4)?;
        fields.serialize_field("text", self.text())?;
        fields.serialize_field("label", self.label())?;
        fields.serialize_field("start", &span.start)?;
        fields.serialize_field("end", &span.end)?;
        fields.end()
    }
}

impl Serialize for TokenKind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}
