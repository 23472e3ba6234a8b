# What the editor does by itself. The Basque and Spanish wording here is model-translated.

# The rules whose repairs are made as the cataloguer types, until the code is set by hand. The 007-1 and 008-1
# rules of VID and CMP report a code that is still blank, with the repair of the rule that knows what belongs there.
follows: >-
  MON-008-2 MON-008-5 MON-041-1 MON-245-1 MON-245-2
  NET-008-2 NET-008-4 NET-041-1 NET-245-1 NET-245-2
  SER-008-3 SER-008-5 SER-008-6 SER-008-7 SER-008-8 SER-008-9 SER-041-1 SER-222-3 SER-245-1 SER-245-2
  VID-007-2 VID-007-3 VID-007-4 VID-007-5 VID-007-6 VID-008-2 VID-008-3 VID-008-4 VID-008-6 VID-041-2 VID-080-1
  VID-245-1 VID-245-2
  CMP-007-2 CMP-007-3 CMP-007-4 CMP-007-5 CMP-008-2 CMP-008-3 CMP-008-4 CMP-008-6 CMP-041-2 CMP-080-2
  CMP-245-1 CMP-245-2 CMP-516-2
  VID-007-1 VID-008-1 CMP-007-1 CMP-008-1

tables:
  # What a new 007 can start as.
  carrier-presets:
    label: {eu: Euskarriak, es: Soportes, en: Carriers}
    entries:
      - {code: "vd#cvaiz|", baq: Bideodiskoa (DVD), spa: Videodisco (DVD), eng: Videodisc (DVD)}
      - {code: "vd#csaiz|", baq: Bideodiskoa (Blu-ray), spa: Videodisco (Blu-ray), eng: Videodisc (Blu-ray)}
      - {code: "vf#cbaho|", baq: Bideokasetea (VHS), spa: Videocasete (VHS), eng: Videocassette (VHS)}
      - {code: "vf#ciaho|", baq: Bideokasetea (Betacam), spa: Videocasete (Betacam), eng: Videocassette (Betacam)}
      - {code: "co#cga|||m||||", baq: "Disko optikoa (CD-ROM, DVD-ROM)", spa: "Disco óptico (CD-ROM, DVD-ROM)", eng: "Optical disc (CD-ROM, DVD-ROM)"}
      - {code: "cr#cna|||m||||", baq: Urruneko baliabidea (Internet), spa: Recurso remoto (Internet), eng: Remote resource (Internet)}
      - {code: "cj#caa|||m||||", baq: Disketea, spa: Disquete, eng: Floppy disk}
      - {code: "cz#cza|||m||||", baq: USB memoria edo txartela, spa: Memoria USB o tarjeta, eng: USB memory or card}
      - {code: "sd#fsngnnmmned", baq: Soinu-diskoa (CD), spa: Disco sonoro (CD), eng: Sound disc (CD)}

  # Words that count for little in a serial's change of title. A `type` word names the kind of resource.
  title-words:
    label: {eu: Izenburuetako hitzak, es: Palabras de los títulos, en: Words of titles}
    entries:
      - {group: article, words: el la los las lo un una unos unas le les l une the a an der die das il els}
      - {group: link, words: de del al a en con para por sobre entre sin desde hacia y e o u ni}
      - {group: link, words: eta edo ala ta buruz buruzko}
      - {group: link, words: of for in on to at by with and or et du des d pour sur und i}
      - {group: type, words: revista boletín diario periódico anuario cuadernos gaceta semanario memoria hoja informativo informativa}
      - {group: type, words: aldizkaria aldizkari buletina egunkaria urtekaria koadernoak astekaria hilabetekaria agerkaria berripapera}
      - {group: type, words: journal magazine bulletin newsletter review revue yearbook}
      - {figure: 2, words: ii dos bi two}
      - {figure: 3, words: iii tres hiru three}
      - {figure: 4, words: iv cuatro lau four}
      - {figure: 5, words: cinco bost five}
      - {figure: 6, words: vi seis sei six}
      - {figure: 7, words: vii siete zazpi seven}
      - {figure: 8, words: viii ocho zortzi eight}
      - {figure: 9, words: ix nueve bederatzi nine}
      - {figure: 10, words: diez hamar ten}
      - {figure: 20, words: xx veinte hogei twenty}
      - {figure: 21, words: xxi veintiuno}
      - {figure: 100, words: cien ehun hundred}
