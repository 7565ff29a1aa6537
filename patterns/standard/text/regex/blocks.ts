/**
 * The blocks of Unicode 13, which JavaScript's regular expressions do not know. Each entry is the first code point over
 * 16, in hexadecimal, and the name. A block ends where the next entry starts, and an entry with no name is a gap.
 */
const BLOCKS = `
0:basiclatin 8:latin1supplement 10:latinextendeda 18:latinextendedb 25:ipaextensions 2b:spacingmodifierletters
30:combiningdiacriticalmarks 37:greek 40:cyrillic 50:cyrillicsupplementary 53:armenian 59:hebrew 60:arabic 70:syriac
75:arabicsupplement 78:thaana 7c:nko 80:samaritan 84:mandaic 86:syriacsupplement 87 8a:arabicextendeda 90:devanagari
98:bengali a0:gurmukhi a8:gujarati b0:oriya b8:tamil c0:telugu c8:kannada d0:malayalam d8:sinhala e0:thai e8:lao
f0:tibetan 100:myanmar 10a:georgian 110:hanguljamo 120:ethiopic 138:ethiopicsupplement 13a:cherokee
140:unifiedcanadianaboriginalsyllabics 168:ogham 16a:runic 170:tagalog 172:hanunoo 174:buhid 176:tagbanwa 178:khmer
180:mongolian 18b:unifiedcanadianaboriginalsyllabicsextended 190:limbu 195:taile 198:newtailue 19e:khmersymbols
1a0:buginese 1a2:taitham 1ab:combiningdiacriticalmarksextended 1b0:balinese 1b8:sundanese 1bc:batak 1c0:lepcha
1c5:olchiki 1c8:cyrillicextendedc 1c9:georgianextended 1cc:sundanesesupplement 1cd:vedicextensions
1d0:phoneticextensions 1d8:phoneticextensionssupplement 1dc:combiningdiacriticalmarkssupplement
1e0:latinextendedadditional 1f0:greekextended 200:generalpunctuation 207:superscriptsandsubscripts
20a:currencysymbols 20d:combiningmarksforsymbols 210:letterlikesymbols 215:numberforms 219:arrows
220:mathematicaloperators 230:miscellaneoustechnical 240:controlpictures 244:opticalcharacterrecognition
246:enclosedalphanumerics 250:boxdrawing 258:blockelements 25a:geometricshapes 260:miscellaneoussymbols 270:dingbats
27c:miscellaneousmathematicalsymbolsa 27f:supplementalarrowsa 280:braillepatterns 290:supplementalarrowsb
298:miscellaneousmathematicalsymbolsb 2a0:supplementalmathematicaloperators 2b0:miscellaneoussymbolsandarrows
2c0:glagolitic 2c6:latinextendedc 2c8:coptic 2d0:georgiansupplement 2d3:tifinagh 2d8:ethiopicextended
2de:cyrillicextendeda 2e0:supplementalpunctuation 2e8:cjkradicalssupplement 2f0:kangxiradicals 2fe
2ff:ideographicdescriptioncharacters 300:cjksymbolsandpunctuation 304:hiragana 30a:katakana 310:bopomofo
313:hangulcompatibilityjamo 319:kanbun 31a:bopomofoextended 31c:cjkstrokes 31f:katakanaphoneticextensions
320:enclosedcjklettersandmonths 330:cjkcompatibility 340:cjkunifiedideographsextensiona 4dc:yijinghexagramsymbols
4e0:cjkunifiedideographs a00:yisyllables a49:yiradicals a4d:lisu a50:vai a64:cyrillicextendedb a6a:bamum
a70:modifiertoneletters a72:latinextendedd a80:sylotinagri a83:commonindicnumberforms a84:phagspa a88:saurashtra
a8e:devanagariextended a90:kayahli a93:rejang a96:hanguljamoextendeda a98:javanese a9e:myanmarextendedb aa0:cham
aa6:myanmarextendeda aa8:taiviet aae:meeteimayekextensions ab0:ethiopicextendeda ab3:latinextendede
ab7:cherokeesupplement abc:meeteimayek ac0:hangulsyllables d7b:hanguljamoextendedb d80:highsurrogates
db8:highprivateusesurrogates dc0:lowsurrogates e00:privateusearea f90:cjkcompatibilityideographs
fb0:alphabeticpresentationforms fb5:arabicpresentationformsa fe0:variationselectors fe1:verticalforms
fe2:combininghalfmarks fe3:cjkcompatibilityforms fe5:smallformvariants fe7:arabicpresentationformsb
ff0:halfwidthandfullwidthforms fff:specials 1000:linearbsyllabary 1008:linearbideograms 1010:aegeannumbers
1014:ancientgreeknumbers 1019:ancientsymbols 101d:phaistosdisc 1020 1028:lycian 102a:carian 102e:copticepactnumbers
1030:olditalic 1033:gothic 1035:oldpermic 1038:ugaritic 103a:oldpersian 103e 1040:deseret 1045:shavian 1048:osmanya
104b:osage 1050:elbasan 1053:caucasianalbanian 1057 1060:lineara 1078 1080:cypriotsyllabary 1084:imperialaramaic
1086:palmyrene 1088:nabataean 108b 108e:hatran 1090:phoenician 1092:lydian 1094 1098:meroitichieroglyphs
109a:meroiticcursive 10a0:kharoshthi 10a6:oldsoutharabian 10a8:oldnortharabian 10aa 10ac:manichaean 10b0:avestan
10b4:inscriptionalparthian 10b6:inscriptionalpahlavi 10b8:psalterpahlavi 10bb 10c0:oldturkic 10c5 10c8:oldhungarian
10d0:hanifirohingya 10d4 10e6:ruminumeralsymbols 10e8:yezidi 10ec 10f0:oldsogdian 10f3:sogdian 10f7 10fb:chorasmian
10fe:elymaic 1100:brahmi 1108:kaithi 110d:sorasompeng 1110:chakma 1115:mahajani 1118:sharada
111e:sinhalaarchaicnumbers 1120:khojki 1125 1128:multani 112b:khudawadi 1130:grantha 1138 1140:newa 1148:tirhuta 114e
1158:siddham 1160:modi 1166:mongoliansupplement 1168:takri 116d 1170:ahom 1174 1180:dogra 1185 118a:warangciti
1190:divesakuru 1196 119a:nandinagari 11a0:zanabazarsquare 11a5:soyombo 11ab 11ac:paucinhau 11b0 11c0:bhaiksuki
11c7:marchen 11cc 11d0:masaramgondi 11d6:gunjalagondi 11db 11ee:makasar 11f0 11fb:lisusupplement 11fc:tamilsupplement
1200:cuneiform 1240:cuneiformnumbersandpunctuation 1248:earlydynasticcuneiform 1255 1300:egyptianhieroglyphs
1343:egyptianhieroglyphformatcontrols 1344 1440:anatolianhieroglyphs 1468 1680:bamumsupplement 16a4:mro 16a7
16ad:bassavah 16b0:pahawhhmong 16b9 16e4:medefaidrin 16ea 16f0:miao 16fa 16fe:ideographicsymbolsandpunctuation
1700:tangut 1880:tangutcomponents 18b0:khitansmallscript 18d0:tangutsupplement 18d9 1b00:kanasupplement
1b10:kanaextendeda 1b13:smallkanaextension 1b17:nushu 1b30 1bc0:duployan 1bca:shorthandformatcontrols 1bcb
1d00:byzantinemusicalsymbols 1d10:musicalsymbols 1d20:ancientgreekmusicalnotation 1d25 1d2e:mayannumerals
1d30:taixuanjingsymbols 1d36:countingrodnumerals 1d38 1d40:mathematicalalphanumericsymbols 1d80:suttonsignwriting
1dab 1e00:glagoliticsupplement 1e03 1e10:nyiakengpuachuehmong 1e15 1e2c:wancho 1e30 1e80:mendekikakui 1e8e 1e90:adlam
1e96 1ec7:indicsiyaqnumbers 1ecc 1ed0:ottomansiyaqnumbers 1ed5 1ee0:arabicmathematicalalphabeticsymbols 1ef0
1f00:mahjongtiles 1f03:dominotiles 1f0a:playingcards 1f10:enclosedalphanumericsupplement
1f20:enclosedideographicsupplement 1f30:miscellaneoussymbolsandpictographs 1f60:emoticons 1f65:ornamentaldingbats
1f68:transportandmapsymbols 1f70:alchemicalsymbols 1f78:geometricshapesextended 1f80:supplementalarrowsc
1f90:supplementalsymbolsandpictographs 1fa0:chesssymbols 1fa7:symbolsandpictographsextendeda
1fb0:symbolsforlegacycomputing 1fc0 2000:cjkunifiedideographsextensionb 2a6e 2a70:cjkunifiedideographsextensionc
2b74:cjkunifiedideographsextensiond 2b82:cjkunifiedideographsextensione 2ceb:cjkunifiedideographsextensionf 2ebf
2f80:cjkcompatibilityideographssupplement 2fa2 3000:cjkunifiedideographsextensiong 3135 e000:tags e008
e010:variationselectorssupplement e01f f000:supplementaryprivateuseareaa 10000:supplementaryprivateuseareab
`;

/** Unicode's names for the blocks that Java knows by an older one. */
const RENAMED = new Map([
  ["greekandcoptic", "greek"],
  ["cyrillicsupplement", "cyrillicsupplementary"],
  ["combiningdiacriticalmarksforsymbols", "combiningmarksforsymbols"],
]);

/** The first and the last code point of a block. */
export function blockNamed(written: string): [first: number, last: number] | undefined {
  const name = written.toLowerCase().replace(/[ _-]/g, "");
  if (!/^\w+$/.test(name)) return undefined;
  const [, start, end = "11000"] = new RegExp(`(\\w+):${RENAMED.get(name) ?? name}\\s(\\w+)?`).exec(BLOCKS) ?? [];
  return start === undefined ? undefined : [Number.parseInt(start, 16) * 16, Number.parseInt(end, 16) * 16 - 1];
}
