// `cargo xtask reference` writes this file from the registry.

#[test]
fn plural() {
    renders!(r#"{{ "child"|plural(count=2) }}"#, "children");
    renders!(r#"{{ "brother-in-law"|plural(count=2) }}"#, "brothers-in-law");
    renders!(r#"{{ "posts"|plural(count=2) }}"#, "posts");
    renders!(r#"{{ "<b>cat</b>"|plural(count=2) }}"#, "<b>cats</b>");
    renders!(r#"{{ "files"|plural(count=1) }}"#, "file");
    renders!(r#"{{ "formula"|plural(count=2, classical=Some(true)) }}"#, "formulae");
    renders!(r#"{{ "leaf"|plural(count=2, rules="rails") }}"#, "leafs");
}

#[test]
fn singular() {
    renders!(r#"{{ "order_items"|singular() }}"#, "order_item");
    renders!(r#"{{ "status"|singular() }}"#, "status");
    renders!(r#"{{ "cat"|singular(count=&2) }}"#, "cats");
}

#[test]
fn no() {
    renders!(r#"{{ "error"|no(count=0) }}"#, "no errors");
    renders!(r#"{{ "error"|no(count=2) }}"#, "2 errors");
}

#[test]
fn quantity() {
    renders!(r#"{{ "child"|quantity(count=1200) }}"#, "1,200 children");
    renders!(r#"{{ "day ago"|quantity(count=3) }}"#, "3 days ago");
    renders!(r#"{{ "km"|quantity(count=5) }}"#, "5 km");
    renders!(r#"{{ "child"|quantity(count=3, words=true) }}"#, "three children");
}

#[test]
fn an() {
    renders!(r#"{{ "hour"|an() }}"#, "an hour");
    renders!(r#"{{ "URL"|an() }}"#, "a URL");
    renders!(r#"{{ "11th try"|an() }}"#, "an 11th try");
    renders!(r#"{{ "herb"|an(dialect="gb") }}"#, "a herb");
}

#[test]
fn article() {
    renders!(r#"{{ "FBI agent"|article() }}"#, "an");
    renders!(r#"{{ "NASA probe"|article() }}"#, "a");
}

#[test]
fn number_to_words() {
    renders!(r#"{{ 42|number_to_words() }}"#, "forty-two");
    renders!(r#"{{ "-1.50"|number_to_words() }}"#, "negative one point five zero");
    renders!(r#"{{ 101|number_to_words(use_and=true) }}"#, "one hundred and one");
    renders!(r#"{{ 2.5|number_to_words(decimal="dot") }}"#, "two dot five");
    renders!(r#"{{ 1234|number_to_words(group=2) }}"#, "twelve thirty-four");
    renders!(r#"{{ 15|number_to_words(threshold=10) }}"#, "15");
    renders!(r#"{{ 21|number_to_words(lang="es", gender="feminine") }}"#, "veintiuna");
}

#[test]
fn ordinal() {
    renders!(r#"{{ 21|ordinal() }}"#, "21st");
    renders!(r#"{{ 112|ordinal() }}"#, "112th");
    renders!(r#"{{ 1|ordinal(lang="fr") }}"#, "1er");
}

#[test]
fn ordinal_suffix() {
    renders!(r#"{{ 22|ordinal_suffix() }}"#, "nd");
}

#[test]
fn ordinal_word() {
    renders!(r#"{{ 21|ordinal_word() }}"#, "twenty-first");
    renders!(r#"{{ 101|ordinal_word(use_and=true) }}"#, "one hundred and first");
    renders!(r#"{{ 1|ordinal_word(lang="fr", gender="feminine") }}"#, "première");
}

#[test]
fn currency_to_words() {
    renders!(r#"{{ "$1,200.50"|currency_to_words() }}"#, "one thousand two hundred dollars and fifty cents");
    renders!(r#"{{ 0.01|currency_to_words(currency="GBP") }}"#, "one penny");
    renders!(r#"{{ 23.45|currency_to_words(style="check") }}"#, "twenty-three and 45/100 dollars");
    renders!(r#"{{ 150000|currency_to_words(currency="INR", lang="en-IN") }}"#, "one lakh fifty thousand rupees");
}

#[test]
fn format_number() {
    renders!(r#"{{ 1234567|format_number() }}"#, "1,234,567");
    renders!(r#"{{ 1234.5|format_number(decimals=2) }}"#, "1,234.50");
    renders!(r#"{{ 1234567.5|format_number(lang="de") }}"#, "1.234.567,5");
}

#[test]
fn roman() {
    renders!(r#"{{ 1984|roman() }}"#, "MCMLXXXIV");
    renders!(r#"{{ 4|roman(lower=true) }}"#, "iv");
}

#[test]
fn from_roman() {
    renders!(r#"{{ "XIV"|from_roman() }}"#, "14");
}

#[test]
fn snake_case() {
    renders!(r#"{{ "getHTTPResponse"|snake_case() }}"#, "get_http_response");
    renders!(r#"{{ "userIDs"|snake_case() }}"#, "user_ids");
    renders!(r#"{{ "userIDs"|snake_case(rules="heck") }}"#, "user_i_ds");
}

#[test]
fn kebab_case() {
    renders!(r#"{{ "OAuthToken"|kebab_case() }}"#, "oauth-token");
}

#[test]
fn constant_case() {
    renders!(r#"{{ "maxRetries"|constant_case() }}"#, "MAX_RETRIES");
}

#[test]
fn train_case() {
    renders!(r#"{{ "content_type"|train_case() }}"#, "Content-Type");
}

#[test]
fn camel_case() {
    renders!(r#"{{ "user_id"|camel_case() }}"#, "userId");
    renders!(r#"{{ "user_id"|camel_case(acronyms=true) }}"#, "userID");
}

#[test]
fn pascal_case() {
    renders!(r#"{{ "http_server"|pascal_case() }}"#, "HttpServer");
    renders!(r#"{{ "http_server"|pascal_case(acronyms=true) }}"#, "HTTPServer");
}

#[test]
fn upper_first() {
    renders!(r#"{{ "three visits to Paris"|upper_first() }}"#, "Three visits to Paris");
}

#[test]
fn titleize() {
    renders!(r#"{{ "the iPhone api"|titleize() }}"#, "The iPhone API");
    renders!(r#"{{ "a walk through the woods"|titleize(style="ap") }}"#, "A Walk Through the Woods");
    renders!(r#"{{ "a walk through the woods"|titleize(style="chicago") }}"#, "A Walk through the Woods");
}

#[test]
fn sentence_case() {
    renders!(r#"{{ "Can I Use The REST API In French?"|sentence_case() }}"#, "Can I use the REST API in French?");
}

#[test]
fn humanize() {
    renders!(r#"{{ "author_id"|humanize() }}"#, "Author");
    renders!(r#"{{ "lastIPAddress"|humanize() }}"#, "Last IP address");
}

#[test]
fn tableize() {
    renders!(r#"{{ "OrderItem"|tableize() }}"#, "order_items");
    renders!(r#"{{ "Leaf"|tableize(rules="rails") }}"#, "leafs");
}

#[test]
fn typeify() {
    renders!(r#"{{ "order_items"|typeify() }}"#, "OrderItem");
    renders!(r#"{{ "status"|typeify() }}"#, "Status");
}

#[test]
fn foreign_key() {
    renders!(r#"{{ "AdminUser"|foreign_key() }}"#, "admin_user_id");
    renders!(r#"{{ "Person"|foreign_key(sep="") }}"#, "personid");
}

#[test]
fn parameterize() {
    renders!(r#"{{ "Œuvres complètes"|parameterize() }}"#, "oeuvres-completes");
    renders!(r#"{{ "Привет, мир!"|parameterize(sep="_") }}"#, "privet_mir");
}

#[test]
fn asciify() {
    renders!(r#"{{ "Łódź Straße"|asciify() }}"#, "Lodz Strasse");
}

#[test]
fn to_sentence() {
    renders!(r#"{{ ["a", "b", "c"]|to_sentence() }}"#, "a, b, and c");
    renders!(r#"{{ ["a", "b", "c"]|to_sentence(conj="or", oxford=Some(false)) }}"#, "a, b or c");
    renders!(r#"{{ ["Lee, A", "Roy, B", "Wu, C"]|to_sentence(sep="auto") }}"#, "Lee, A; Roy, B; and Wu, C");
    renders!(r#"{{ ["a", "b", "c", "d"]|to_sentence(max=2) }}"#, "a, b, and 2 others");
}

#[test]
fn past_tense() {
    renders!(r#"{{ "log in"|past_tense() }}"#, "logged in");
    renders!(r#"{{ "Rebuild"|past_tense() }}"#, "Rebuilt");
    renders!(r#"{{ "travel"|past_tense(dialect="gb") }}"#, "travelled");
}

#[test]
fn past_participle() {
    renders!(r#"{{ "write"|past_participle() }}"#, "written");
    renders!(r#"{{ "get"|past_participle(dialect="gb") }}"#, "got");
}

#[test]
fn present_participle() {
    renders!(r#"{{ "run"|present_participle() }}"#, "running");
    renders!(r#"{{ "panic"|present_participle() }}"#, "panicking");
}

#[test]
fn future_tense() {
    renders!(r#"{{ "walk"|future_tense() }}"#, "will walk");
}

#[test]
fn third_person() {
    renders!(r#"{{ "try"|third_person() }}"#, "tries");
    renders!(r#"{{ "be"|third_person() }}"#, "is");
}

#[test]
fn base_form() {
    renders!(r#"{{ "ran"|base_form() }}"#, "run");
    renders!(r#"{{ "making"|base_form() }}"#, "make");
}

#[test]
fn is_participle() {
    renders!(r#"{{ "taken"|is_participle() }}"#, "true");
    renders!(r#"{{ "ring"|is_participle() }}"#, "false");
}

#[test]
fn comparative() {
    renders!(r#"{{ "big"|comparative() }}"#, "bigger");
    renders!(r#"{{ "expensive"|comparative() }}"#, "more expensive");
}

#[test]
fn superlative() {
    renders!(r#"{{ "good"|superlative() }}"#, "best");
    renders!(r#"{{ "beautiful"|superlative() }}"#, "most beautiful");
}

#[test]
fn adverb() {
    renders!(r#"{{ "basic"|adverb() }}"#, "basically");
    renders!(r#"{{ "good"|adverb() }}"#, "well");
}

#[test]
fn possessive() {
    renders!(r#"{{ "children"|possessive() }}"#, "children's");
    renders!(r#"{{ "cats"|possessive() }}"#, "cats'");
    renders!(r#"{{ "James"|possessive(style="traditional") }}"#, "James'");
}

#[test]
fn plural_noun() {
    renders!(r#"{{ "myself"|plural_noun(count=2) }}"#, "ourselves");
    renders!(r#"{{ "it"|plural_noun(count=3) }}"#, "they");
}

#[test]
fn singular_noun() {
    renders!(r#"{{ "we"|singular_noun() }}"#, "I");
    renders!(r#"{{ "them"|singular_noun(gender="f") }}"#, "her");
}

#[test]
fn plural_verb() {
    renders!(r#"{{ "was"|plural_verb(count=2) }}"#, "were");
    renders!(r#"{{ "are"|plural_verb(count=1) }}"#, "is");
}

#[test]
fn plural_adj() {
    renders!(r#"{{ "this"|plural_adj(count=2) }}"#, "these");
    renders!(r#"{{ "those"|plural_adj(count=1) }}"#, "that");
}

#[test]
fn compare() {
    renders!(r#"{{ "cat"|compare(other="cats") }}"#, "s:p");
    renders!(r#"{{ "indexes"|compare(other="indices") }}"#, "p:p");
    renders!(r#"{{ "are"|compare(other="is", kind="verb") }}"#, "p:s");
}

#[test]
fn is_plural() {
    renders!(r#"{{ "children"|is_plural() }}"#, "true");
    renders!(r#"{{ "status"|is_plural() }}"#, "false");
}

#[test]
fn is_singular() {
    renders!(r#"{{ "sheep"|is_singular() }}"#, "true");
    renders!(r#"{{ "cats"|is_singular() }}"#, "false");
}

#[test]
fn word_count() {
    renders!(r#"{{ "one two three"|word_count() }}"#, "3");
}

#[test]
fn count_syllables() {
    renders!(r#"{{ "beautiful"|count_syllables() }}"#, "3");
    renders!(r#"{{ "queue"|count_syllables() }}"#, "1");
}

#[test]
fn is_ordinal() {
    renders!(r#"{{ "twenty-first"|is_ordinal() }}"#, "true");
    renders!(r#"{{ "21"|is_ordinal() }}"#, "false");
}

#[test]
fn counting_word() {
    renders!(r#"{{ 2|counting_word() }}"#, "twice");
    renders!(r#"{{ 3|counting_word(thrice=false) }}"#, "three times");
    renders!(r#"{{ 15|counting_word(threshold=10) }}"#, "15 times");
}

#[test]
fn fraction_to_words() {
    renders!(r#"{{ 2|fraction_to_words(denominator=3) }}"#, "two thirds");
    renders!(r#"{{ 3|fraction_to_words(denominator=4, quarters=false) }}"#, "three fourths");
}

#[test]
fn ordinal_to_cardinal() {
    renders!(r#"{{ "Twenty-First"|ordinal_to_cardinal() }}"#, "Twenty-One");
    renders!(r#"{{ "3rd"|ordinal_to_cardinal() }}"#, "3");
}

#[test]
fn word_to_ordinal() {
    renders!(r#"{{ "twelve"|word_to_ordinal() }}"#, "twelfth");
    renders!(r#"{{ "2"|word_to_ordinal() }}"#, "2nd");
}

#[test]
fn words_to_number() {
    renders!(r#"{{ "one hundred and five"|words_to_number() }}"#, "105");
    renders!(r#"{{ "three point five"|words_to_number() }}"#, "3.5");
    renders!(r#"{{ "1.2 million"|words_to_number() }}"#, "1200000");
}

#[test]
fn year_to_words() {
    renders!(r#"{{ 1905|year_to_words() }}"#, "nineteen oh-five");
    renders!(r#"{{ 2000|year_to_words() }}"#, "two thousand");
}

#[test]
fn compact_number() {
    renders!(r#"{{ 1200000|compact_number() }}"#, "1.2 million");
    renders!(r#"{{ 999|compact_number() }}"#, "999");
    renders!(r#"{{ 1200|compact_number(style="short") }}"#, "1.2K");
}

#[test]
fn sentences() {
    renders!(r#"{{ "Dr. Roe left. She was tired."|sentences()|join("¦") }}"#, "Dr. Roe left.¦She was tired.");
    renders!(r#"{{ "M. Petit est là. Il attend !"|sentences(lang="fr")|join("¦") }}"#, "M. Petit est là.¦Il attend !");
}

#[test]
fn paragraphs() {
    renders!(r#"{{ "One.\n\nTwo."|paragraphs()|join("¦") }}"#, "One.¦Two.");
}

#[test]
fn excerpt() {
    renders!(r#"{{ "Dr. Roe left. She was tired."|excerpt() }}"#, "Dr. Roe left.");
    renders!(r#"{{ "It rained. We left. It was late."|excerpt(count=2) }}"#, "It rained. We left.");
    renders!(r#"{{ "<h1>News</h1><p>It rained. We left.</p>"|excerpt() }}"#, "<p>It rained.</p>");
}

#[test]
fn tokens() {
    renders!(r#"{{ "We'll mail jo@example.com."|tokens()|join("¦") }}"#, "We¦'ll¦mail¦jo@example.com¦.");
    renders!(r#"{{ "We'll go, soon."|tokens(kind="words")|join("¦") }}"#, "We'll¦go¦soon");
    renders!(r#"{{ "a1b22c"|tokens(pattern="[0-9]+", gaps=true)|join("¦") }}"#, "a¦b¦c");
}

#[test]
fn lemmas() {
    renders!(r#"{{ "The mice were running"|lemmas()|join("¦") }}"#, "the¦mouse¦be¦run");
}

#[test]
fn names() {
    renders!(r#"{{ "Marie Curie once visited New York."|names()|join("¦") }}"#, "Marie Curie¦New York");
    renders!(r#"{{ "Marie Curie once visited New York."|names(label="PERSON")|join("¦") }}"#, "Marie Curie");
}

#[test]
fn agree() {
    renders!(r#"{{ "Found 3 match in 1 files."|agree() }}"#, "Found 3 matches in 1 file.");
    renders!(r#"{{ "%d file(s) was copied."|agree(count=&3) }}"#, "%d files were copied.");
    renders!(r#"{{ "Print this page"|agree(count=&2, noun="page") }}"#, "Print these pages");
    renders!(r#"{{ "The old file was deleted."|agree(count=&3) }}"#, "The old files were deleted.");
    renders!(r#"{{ "There are open issues."|agree(count=&1) }}"#, "There is an open issue.");
    renders!(r#"{{ "Please wait."|agree(count=&2) }}"#, "Please wait.");
}

#[test]
fn fix_articles() {
    renders!(r#"{{ "Plan A takes a hour of an user."|fix_articles() }}"#, "Plan A takes an hour of a user.");
}

#[test]
fn noun_phrases() {
    renders!(r#"{{ "The old dog chased a red ball."|noun_phrases()|join("¦") }}"#, "The old dog¦a red ball");
}

#[test]
fn identifier() {
    renders!(r#"{{ "type"|identifier(target="rust") }}"#, "r#type");
    renders!(r#"{{ "user_id"|identifier(target="go") }}"#, "UserID");
    renders!(r#"{{ "Order Details"|identifier(target="python", kind="type") }}"#, "OrderDetails");
}

#[test]
fn demodulize() {
    renders!(r#"{{ "Admin::Users"|demodulize() }}"#, "Users");
}

#[test]
fn plural_category() {
    renders!(r#"{{ 1|plural_category() }}"#, "one");
    renders!(r#"{{ 22|plural_category(lang="ru") }}"#, "few");
}

#[test]
fn plural_form() {
    renders!(r#"{{ 0|plural_form(forms=[("one", "fichier"), ("other", "fichiers")], lang="fr") }}"#, "fichier");
}

#[test]
fn translate() {
    renders!(r#"{{ "file"|translate(lang="de") }}"#, "Datei");
    renders!(r#"{{ ["format", "invalid"]|translate(lang="es") }}"#, "formato inválido");
}

#[test]
fn truncate_text() {
    renders!(r#"{{ "Hello, World!"|truncate_text(width=10) }}"#, "Hello, ...");
    renders!(r#"{{ "Hello, World!"|truncate_text(width=6, suffix="…") }}"#, "Hello…");
    renders!(r#"{{ "<b>Hello, World!</b>"|truncate_text(width=8) }}"#, "<b>Hello...</b>");
}

#[test]
fn truncate_name() {
    renders!(r#"{{ "Juan Carlos Rodriguez"|truncate_name(part=3, width=20) }}"#, "Jua. Car. Rodriguez");
}

#[test]
fn truncate_words() {
    renders!(r#"{{ "Tea is served at four."|truncate_words(count=3) }}"#, "Tea is served...");
    renders!(r#"{{ "Tea is **always served** at four."|truncate_words(count=3, suffix="…") }}"#, "Tea is **always…**");
}

#[test]
fn plain_text() {
    renders!(r#"{{ "<h1>Fish &amp; chips</h1><p>Served <b>daily</b>.</p>"|plain_text() }}"#, "Fish & chips\n\nServed daily.");
    renders!(r#"{{ "See [the menu](/menu) *today*."|plain_text() }}"#, "See the menu today.");
}

#[test]
fn format_date() {
    renders!(r#"{{ "2027-03-01"|format_date() }}"#, "March 1, 2027");
    renders!(r#"{{ "25/03/2027"|format_date(style="ordinal", dialect="gb") }}"#, "25th March 2027");
    renders!(r#"{{ "04/03/2027"|format_date(format="%b %Y", read="%d/%m/%Y") }}"#, "Mar 2027");
    renders!(r#"{{ "2027-03-01"|format_date(lang="de") }}"#, "1. März 2027");
}

#[test]
fn relative_time() {
    renders!(r#"{{ "2027-03-14 11:15"|relative_time(now="2027-03-14 12:00") }}"#, "45 minutes ago");
    renders!(r#"{{ "2027-03-15"|relative_time(now="2027-03-14") }}"#, "tomorrow");
}

#[test]
fn duration() {
    renders!(r#"{{ 3900|duration() }}"#, "1 hour, 5 minutes");
    renders!(r#"{{ "PT90M"|duration(style="short") }}"#, "1h 30m");
    renders!(r#"{{ "01:59:59"|duration(units=1, words=true) }}"#, "two hours");
}

#[test]
fn format_money() {
    renders!(r#"{{ 1200.5|format_money() }}"#, "$1,200.50");
    renders!(r#"{{ "-1200"|format_money(currency="JPY") }}"#, "-¥1,200");
    renders!(r#"{{ 150000|format_money(currency="INR", lang="en-IN") }}"#, "₹1,50,000.00");
}

#[test]
fn format_percent() {
    renders!(r#"{{ 0.125|format_percent() }}"#, "12.5%");
    renders!(r#"{{ "12%"|format_percent(decimals=1) }}"#, "12.0%");
}

#[test]
fn file_size() {
    renders!(r#"{{ 1500000|file_size() }}"#, "1.5 MB");
    renders!(r#"{{ 1536|file_size(binary=true) }}"#, "1.5 KiB");
}
