//! The distinctive word of each place name, such as `zealand`. With these, a field that has a few
//! countries as examples also recognises the rest.

/// Countries and territories.
pub(super) const COUNTRIES: &str = "\
    afghanistan albania algeria andorra angola anguilla antigua barbuda argentina armenia aruba \
    australia austria azerbaijan bahamas bahrain bangladesh barbados belarus belgium belize \
    benin bermuda bhutan bolivia bosnia herzegovina botswana brazil britain brunei bulgaria \
    burkina faso burma burundi cambodia cameroon canada cayman chad chile china colombia comoros \
    congo rica croatia cuba curaçao cyprus czech czechia denmark djibouti dominica dominican \
    ecuador egypt salvador emirates england eritrea estonia eswatini ethiopia falkland faroe \
    fiji finland france gabon gambia georgia germany ghana gibraltar greece greenland grenada \
    guadeloupe guatemala guernsey guinea bissau guyana haiti honduras kong hungary iceland india \
    indonesia iran iraq ireland israel italy ivoire jamaica japan jordan kazakhstan kenya \
    kiribati kitts nevis korea kosovo kuwait kyrgyzstan laos latvia lebanon lesotho liberia \
    libya liechtenstein lithuania luxembourg macau macedonia madagascar malawi malaysia maldives \
    mali malta martinique mauritania mauritius mexico micronesia moldova monaco mongolia \
    montenegro montserrat morocco mozambique myanmar namibia nauru nepal netherlands caledonia \
    zealand nicaragua niger nigeria niue norway oman pakistan palau palestine panama papua \
    paraguay peru philippines poland polynesia portugal qatar romania russia rwanda samoa marino \
    saudi arabia scotland senegal serbia seychelles leone singapore slovakia slovenia somalia \
    africa spain lanka sudan suriname swaziland sweden switzerland syria taiwan tajikistan \
    tanzania thailand timor togo tokelau tonga trinidad tobago tunisia turkey turkmenistan \
    tuvalu uganda ukraine uruguay uzbekistan vanuatu vatican venezuela vietnam wales yemen \
    zambia zimbabwe republic";

/// The states and provinces of the United States, Canada and Australia.
pub(super) const PROVINCES: &str = "\
    alabama alaska arizona arkansas california colorado connecticut delaware florida georgia \
    guam hawaii idaho illinois indiana iowa kansas kentucky louisiana maine maryland \
    massachusetts michigan minnesota mississippi missouri montana nebraska nevada hampshire \
    jersey york carolina dakota ohio oklahoma oregon pennsylvania rico rhode tennessee texas \
    utah vermont virginia washington wisconsin wyoming alberta columbia manitoba newfoundland \
    nunavut ontario quebec saskatchewan scotia yukon queensland tasmania";

/// The commoner adjectives of countries and regions.
pub(super) const NATIONALITIES: &str = "\
    african american arabic argentinian asian australian austrian belgian brazilian british \
    cajun canadian caribbean chinese cuban danish dutch egyptian english ethiopian european \
    filipino finnish french german greek hawaiian hungarian indian indonesian irish israeli \
    italian jamaican japanese korean latin lebanese malaysian mediterranean mexican mongolian \
    moroccan norwegian pakistani persian peruvian polish portuguese russian scandinavian \
    scottish spanish swedish swiss taiwanese thai turkish ukrainian vietnamese";
