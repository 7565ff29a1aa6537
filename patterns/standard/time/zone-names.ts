/** Java's abbreviation for each zone whose initials are not it. JavaScript has abbreviations only for North America. */
const ABBREVIATIONS = `
Acre Standard=ACT, Afghanistan=AFT, Alaska Daylight=AKDT, Alaska Standard=AKST, Amazon Standard=AMT,
American Samoa Standard=SST, Argentina Standard=ART, Armenia Standard=AMT, Azerbaijan Standard=AZT,
Azores Standard=AZOT, Azores Summer=AZOST, Bangladesh Standard=BDT, Bhutan=BTT, Bolivia=BOT, Brasilia Standard=BRT,
Brunei=BNT, Cape Verde Standard=CVT, Central European Standard=CET, Central Indonesia=WITA, Chamorro Standard=ChST,
Chatham Daylight=CHADT, Chatham Standard=CHAST, Chile Standard=CLT, Chile Summer=CLST, Christmas Island=CXT,
Chuuk=CHUT, Cocos Islands=CCT, Colombia Standard=COT, Cook Islands Standard=CKT, Coordinated Universal=UTC,
Davis=DAVT, Dumont d’Urville=DDUT, East Greenland Standard=EGT, East Kazakhstan=ALMT, Easter Island Standard=EAST,
Easter Island Summer=EASST, Eastern European Standard=EET, Eastern Indonesia=WIT, Ecuador=ECT,
Falkland Islands Standard=FKT, Fernando de Noronha Standard=FNT, Fiji Standard=FJT, French Guiana=GFT,
French Southern & Antarctic=TFT, Galapagos=GALT, Gambier=GAMT, Georgia Standard=GET, Gilbert Islands=GILT,
Greenland Summer=WGST, Guyana=GYT, Hong Kong Standard=HKT, Indochina=ICT, Iran Standard=IRST, Irkutsk Standard=IRKT,
Kamchatka Standard=ANAT, Kazakhstan=AQTT, Khovd Standard=HOVT, Kosrae=KOST, Kyrgyzstan=KGT, Line Islands=LINT,
Magadan Standard=MAGT, Malaysia=MYT, Maldives=MVT, Marquesas=MART, Marshall Islands=MHT, Mauritius Standard=MUT,
Mawson=MAWT, Mexican Pacific Standard=MST, Moscow Standard=MSK, Myanmar=MMT, Nauru=NRT, Nepal=NPT,
New Caledonia Standard=NCT, Niue=NUT, Norfolk Island Daylight=NFST, Norfolk Island Standard=NFT, Omsk Standard=OMST,
Pakistan Standard=PKT, Palau=PWT, Papua New Guinea=PGT, Paraguay Standard=PYT, Paraguay Summer=PYST,
Peru Standard=PET, Phoenix Islands=PHOT, Pitcairn=PST, Pohnpei=PONT, Rothera=ROTT, Réunion=RET, Samoa Standard=WSST,
Seychelles=SCT, Singapore Standard=SGT, Solomon Islands=SBT, South Georgia=GST, St. Pierre & Miquelon Daylight=PMDT,
St. Pierre & Miquelon Standard=PMST, Suriname=SRT, Syowa=SYOT, Tahiti=TAHT, Taiwan Standard=CST, Tajikistan=TJT,
Tokelau=TKT, Tonga Standard=TOT, Turkmenistan Standard=TMT, Tuvalu=TVT, Türkiye Standard=TRT,
Ulaanbaatar Standard=ULAT, Uruguay Standard=UYT, Uzbekistan Standard=UZT, Vanuatu Standard=VUT, Venezuela=VET,
Vladivostok Standard=VLAT, Vostok=VOST, Wake Island=WAKT, West Greenland Standard=WGT, West Kazakhstan=AQTT,
Western European Standard=WET, Western Indonesia=WIB, Yakutsk Standard=YAKT, Yekaterinburg Standard=YEKT, Yukon=MST,
`;

/** `Intl` is slow to ask, so each answer is kept under the offset and the name that `toString` ends with. */
const longNames = new Map<string, string>();

/** The English name of the local time zone at a date, such as `Central European Summer Time`. */
export function longZoneName(date: Date): string {
  const key = date.toTimeString().slice("00:00:00".length);
  const name =
    longNames.get(key) ??
    new Intl.DateTimeFormat("en-US", { timeZoneName: "long" })
      .formatToParts(date)
      .find(({ type }) => type === "timeZoneName")?.value ??
    "";
  longNames.set(key, name);
  return name;
}

function listed(name: string): string | undefined {
  const entry = `${name.replace(/ Time$/, "")}=`;
  return ABBREVIATIONS.split(/,\s|\n/)
    .find((own) => own.startsWith(entry))
    ?.slice(entry.length);
}

/** Such as `CEST`. A zone with no name is its offset, as in `GMT+03:00`. */
export function shortZoneName(date: Date): string {
  const name = longZoneName(date);
  if (name.startsWith("GMT")) return name;
  const summer = listed(name.replace("Summer", "Standard"))?.replace(/T$/, "ST");
  return listed(name) ?? summer ?? name.match(/\b[A-Z]/g)?.join("") ?? name;
}
