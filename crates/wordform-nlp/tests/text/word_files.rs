use wordform_nlp::{WordClusters, WordVectors};

#[test]
fn clusters_take_tabs_spaces_and_windows_files() {
    let file = "\u{feff}00\tNew York\t5\r\n\r\n01 cat\r\n11\tcat\t2\r\n";
    let clusters = WordClusters::from_reader(file.as_bytes()).unwrap();
    assert_eq!(clusters.iter().collect::<Vec<_>>(), [("New York", "00"), ("cat", "01")]);
}

#[test]
fn bad_clusters_are_refused() {
    for (file, message) in [
        (&b""[..], "the file holds no word clusters"),
        (b"01", "line 1: expected a path, a word and an optional count"),
        (b"01 cat many", "line 1: the count `many` is not a whole number"),
        (b"0 a\n1 \xff", "line 2: not valid UTF-8"),
    ] {
        assert_eq!(WordClusters::from_reader(file).unwrap_err().to_string(), message);
    }
}

#[test]
fn vectors_take_a_header_numbers_as_words_and_repeats() {
    let file = "4 2\n7 1 2 \ncat 3e-1 -4\ncat 9 9\n. . . 5 6\n";
    let vectors = WordVectors::from_reader(file.as_bytes()).unwrap();
    let expected = [("7", &[1.0, 2.0][..]), ("cat", &[0.3, -4.0]), (". . .", &[5.0, 6.0])];
    assert_eq!(vectors.iter().collect::<Vec<_>>(), expected);
}

#[test]
fn bad_vectors_are_refused() {
    for (file, message) in [
        ("", "the file holds no word vectors"),
        ("cat", "line 1: expected a word and its numbers, found no number"),
        ("a 1 2\nb 1 2 3", "line 2: expected a word and 2 numbers, found 3"),
        ("a 1 NaN", "line 1: `NaN` is not a finite number"),
        ("3 2\na 1 2", "line 1: the header promises 3 words, but 1 follow"),
    ] {
        assert_eq!(WordVectors::from_reader(file.as_bytes()).unwrap_err().to_string(), message);
    }
}
