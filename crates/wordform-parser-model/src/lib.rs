//! The trained dependency parser of `wordform-nlp`.
