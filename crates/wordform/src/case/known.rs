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
