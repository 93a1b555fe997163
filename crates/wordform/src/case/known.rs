//! The built-in acronyms.

/// Canonical spellings, in the order of their lower case. None is also an everyday word,
/// so each is safe to restore from lower case.
#[rustfmt::skip]
const ACRONYMS: &[&str] = &[
    "2FA", "ACL", "AES", "AI", "AJAX", "AMQP", "ANSI", "API", "APK", "ASCII", "ATM", "AWS", "BBC",
    "BCC", "BIC", "BIOS", "CD", "CDN", "CEO", "CFO", "CIA", "CIDR", "CIO", "CLI", "CMS", "CORS",
    "CPU", "CRC", "CRM", "CSRF", "CSS", "CSV", "CTO", "DB", "DDL", "DDoS", "DHCP", "DIY", "DLL",
    "DNA", "DNS", "DOM", "DSL", "DTO", "DVD", "EOF", "ERP", "ETag", "ETL", "EU", "FAQ", "FBI",
    "FIFO", "FPGA", "FTP", "GDPR", "GIF", "GPS", "GPT", "GPU", "GraphQL", "gRPC", "GUI", "GUID",
    "HDD", "HDMI", "HIV", "HMAC", "HR", "HTML", "HTTP", "HTTPS", "IaaS", "IBAN", "IBM", "ID", "IDE",
    "IEEE", "IMAP", "IO", "iOS", "IoT", "IP", "IPO", "IPv4", "IPv6", "IRS", "ISBN", "ISO", "ISP",
    "JDK", "JPEG", "JPG", "JS", "JSON", "JVM", "JWT", "KPI", "LCD", "LDAP", "LHS", "LIFO", "LLC",
    "LLM", "macOS", "MBA", "MD5", "MFA", "MIT", "MP3", "MP4", "MRI", "MVC", "MVP", "MySQL", "NASA",
    "NATO", "NBA", "NDA", "NFL", "NFT", "NGO", "NHS", "NLP", "NoSQL", "NPC", "NYC", "OAuth", "OCR",
    "OEM", "OIDC", "ORM", "OS", "OTP", "PaaS", "PC", "PDF", "PhD", "PHP", "PID", "PNG", "PR", "QA",
    "QoS", "QPS", "QR", "RFC", "RGB", "RGBA", "RHS", "RNA", "ROI", "RPC", "RSA", "RSS", "RSVP",
    "SaaS", "SAML", "SDK", "SEO", "SFTP", "SHA", "SKU", "SLA", "SMS", "SMTP", "SQL", "SSD", "SSH",
    "SSL", "SSN", "SSO", "SUV", "SVG", "TCP", "TLD", "TLS", "TOML", "TSV", "TTL", "TTY", "TV",
    "UDP", "UFO", "UI", "UID", "UK", "ULID", "UNESCO", "UNICEF", "UPC", "URI", "URL", "USA", "USB",
    "USD", "UTC", "UTF", "UTF8", "UUID", "UX", "VIP", "VM", "VoIP", "VPC", "VPN", "W3C", "WiFi",
    "WWW", "XHR", "XML", "XMPP", "XSRF", "XSS", "YAML",
];

/// Each acronym packed into an integer, so that a search compares no strings.
static KEYS: [u64; ACRONYMS.len()] = {
    let mut keys = [0; ACRONYMS.len()];
    let mut index = 0;
    while index < keys.len() {
        keys[index] = key(ACRONYMS[index]).expect("an acronym has at most eight bytes");
        assert!(index == 0 || keys[index - 1] < keys[index], "the acronyms are out of order");
        index += 1;
    }
    keys
};

const fn key(word: &str) -> Option<u64> {
    if word.len() > 8 {
        return None;
    }
    let mut key = 0;
    let mut index = 0;
    while index < word.len() {
        key |= (word.as_bytes()[index].to_ascii_lowercase() as u64) << (56 - 8 * index);
        index += 1;
    }
    Some(key)
}

/// The canonical spelling of a built-in acronym, given in any case.
pub(super) fn find(word: &str) -> Option<&'static str> {
    let index = KEYS.binary_search(&key(word)?).ok()?;
    Some(ACRONYMS[index]).filter(|acronym| acronym.len() == word.len())
}

/// The acronyms whose own capitals would otherwise split them into two words.
#[rustfmt::skip]
pub(super) const MIXED_CASE: [&str; 19] = [
    "DDoS", "ETag", "GraphQL", "gRPC", "IaaS", "iOS", "IoT", "IPv4", "IPv6", "macOS", "MySQL",
    "NoSQL", "OAuth", "PaaS", "PhD", "QoS", "SaaS", "VoIP", "WiFi",
];

/// Names whose inner capitals start no new word: `iPhone` stays one word in snake case.
#[rustfmt::skip]
pub(super) const ONE_WORD_BRANDS: [&str; 20] = [
    "eBay", "eBook", "iCloud", "iMac", "iPad", "iPadOS", "iPhone", "iPod", "iTunes", "jQuery", "LaTeX",
    "NaN", "NumPy", "PostgreSQL", "PyPI", "SciPy", "SQLite", "TeX", "tvOS", "watchOS",
];
/// Names that are made of words. They keep their spelling in titles and labels, but the case
/// conversions split them (`git_hub`), as other libraries do.
#[rustfmt::skip]
pub(super) const COMPOUND_BRANDS: [&str; 24] = [
    "AirDrop", "AirPlay", "DevOps", "DocuSign", "DoorDash", "DynamoDB", "FaceTime", "FedEx", "GitHub",
    "GitLab", "JavaScript", "LinkedIn", "MariaDB", "MongoDB", "OpenAI", "OpenID", "PayPal",
    "PowerPoint", "PowerShell", "TikTok", "TypeScript", "WhatsApp", "WordPress", "YouTube",
];

/// The spelling of a built-in name, given in any case. A name that is also an ordinary word, such
/// as `LaTeX`, matches only in its own spelling.
pub(super) fn brand(word: &str) -> Option<&'static str> {
    let mut brands = ONE_WORD_BRANDS.into_iter().chain(COMPOUND_BRANDS);
    let spelling = brands.find(|brand| brand.eq_ignore_ascii_case(word))?;
    let is_also_word = matches!(
        spelling,
        "AirDrop" | "AirPlay" | "eBook" | "LaTeX" | "NaN" | "TeX" | "TypeScript"
    );
    (word == spelling || !is_also_word).then_some(spelling)
}

/// The length of the longest of `brands` that `text` starts with, as a whole word or its plural.
pub(super) fn brand_prefix(text: &str, brands: &[&str]) -> Option<usize> {
    let starts_word = |brand: &&&str| {
        let rest = text.strip_prefix(**brand).map(|rest| rest.strip_prefix('s').unwrap_or(rest));
        rest.is_some_and(|rest| !rest.starts_with(char::is_lowercase))
    };
    let first = text.as_bytes().first();
    let brands = brands.iter().filter(|brand| brand.as_bytes().first() == first);
    brands.filter(starts_word).map(|brand| brand.len()).max()
}

/// Whether a token is a built-in name or acronym in mixed case, with or without a verb's ending.
pub(crate) fn mixed_case_word(token: &str) -> bool {
    let mut spellings = MIXED_CASE.into_iter().chain(ONE_WORD_BRANDS).chain(COMPOUND_BRANDS);
    spellings.any(|spelling| {
        let ending = token.strip_prefix(spelling.strip_suffix('e').unwrap_or(spelling));
        ending.is_some_and(|ending| {
            ending.len() <= 4 && ending.bytes().all(|byte| byte.is_ascii_lowercase())
        })
    })
}

const ALSO_PLURALS: [&str; 1] = ["bios"];

/// Whether a built-in acronym, in lower case at the end of a label, is more likely a plural noun:
/// `author bios`.
pub(super) fn is_likelier_a_word(word: &str) -> bool {
    ALSO_PLURALS.contains(&word)
}

/// Acronyms that are also words, so only their capitals tell them apart.
#[rustfmt::skip]
pub(super) const HOMOGRAPHS: [&str; 16] = [
    "AIDS", "ARM", "CRUD", "IT", "LAN", "LED", "MAC", "MIME", "PIN", "RAM", "REST", "ROM", "SOAP",
    "US", "VAT", "ZIP",
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_acronym_with_a_small_letter_is_kept_whole() {
        let mixed = ACRONYMS.iter().filter(|acronym| acronym.contains(char::is_lowercase));
        assert!(mixed.eq(&MIXED_CASE));
    }
}
