# Computer files: numbers, languages and classification (0XX). Basque and Spanish are model-translated.
rules:
  - {id: CMP-017-1, severity: error, use: deposit-given}
  - {id: CMP-017-2, severity: warning, use: deposit-form}
  - {id: CMP-020-1, severity: error, use: bare-isbn}
  - {id: CMP-024-1, severity: error, fix: true, use: number-source}

  - {id: CMP-040-1, severity: error, use: source-subfields}
  - {id: CMP-040-2, severity: error, use: source-codes}
  - id: CMP-040-3
    severity: error
    use: language-of-record
    checks:
      - at: {in: 040 $b, is: spa}
        is: baq
        when: {any: [008/35-37=baq, {all: ["008/35-37!=spa,###,|||", {in: 041 $h, is: baq}]}]}
      - {at: {in: 040 $b, is: baq}, is: spa, when: 008/35-37!=baq, unless: {in: 041 $*, is: baq}}
    about:
      eu: Euskaraz katalogatzen da euskara nagusi bada (008/35-37), edo euskaratik gaztelania ez den hizkuntza batera itzulita badago; euskararik ez badu, gaztelaniaz.
      es: Se cataloga en euskera si es la lengua principal (008/35-37) o si se ha traducido del euskera a una lengua distinta del castellano; sin euskera, en castellano.
      en: An item is catalogued in Basque when that is its main language (008/35-37) or it is translated from Basque into any but Spanish; with no Basque, in Spanish.
  - {id: CMP-040-4, severity: error, fix: true, use: network-agency, yields-to: CMP-040-1 CMP-040-2}

  - id: CMP-041-1
    severity: error
    use: item-languages
    help:
      eu: Kodetu datuen edo interfazearen giza hizkuntzak; programazio-lengoaiak 538 oharrean doaz.
      es: Codifique las lenguas humanas de los datos o la interfaz; los lenguajes de programación van en el 538.
      en: Code the human languages of the data or interface; programming languages go in 538.
  - {id: CMP-041-2, severity: error, fix: true, use: language-from-codes}
  - {id: CMP-041-3, severity: error, use: language-note}
  - {id: CMP-041-4, severity: warning, use: translation-or-adaptation}
  - {id: CMP-041-5, severity: warning, fix: true, use: summary-languages-sorted, yields-to: CMP-041-1}
  - id: CMP-041-6
    severity: error
    help:
      eu: Eman 041 hizkuntza bat baino gehiago badago, itzulpena bada, edo laburpenak edo eskuliburuak beste hizkuntza batean badaude. $h azpieremuan, jatorrizkoa azkena da.
      es: Dé el 041 si hay varias lenguas, si es una traducción o si los resúmenes o manuales están en otra lengua. En $h, la original va la última.
      en: Give 041 for several languages, a translation, or summaries or manuals in another language. In $h, the original comes last.
  - {id: CMP-041-7, severity: error, use: six-languages}

  - id: CMP-080-1
    severity: error
    fix: true
    use: udc-electronic
    at: {in: 080 $a, only: first-in-field, except: '\(0\.034[.\d]*\)\.?$'}
    rewrite: {'\(0\.034\)(?=.)': '', '(?<!\(0\.034\))$': (0.034)}
    yields-to: udc-unspaced
    about:
      eu: Ordenagailu-fitxategien notazio guztiak (0.034) laguntzailearekin amaitzen dira.
      es: Todas las notaciones de un archivo de ordenador acaban en (0.034).
      en: Every notation of a computer file ends in (0.034).
  - id: CMP-080-2
    severity: warning
    fix: true
    check: genre-numbers
    at: 080 $a
    with: 655 $a
    table: computer-genres
    ignore: '\s|\.$|^087\.5:|\(0\.034[.\d]*\)'
    add: 080 1# $a{}
    about:
      eu: 655eko genero bakoitzak bere notazioa du 080 batean; haurrentzakoetan, aurretik «087.5:» doa.
      es: Cada género del 655 lleva su notación en un 080; en los infantiles la precede «087.5:».
      en: Each genre in 655 has its number in an 080; for children, «087.5:» goes before it.
  - {id: CMP-080-3, severity: error, fix: true, use: udc-unspaced}
  - id: CMP-080-4
    severity: error
    help:
      eu: Hartu notazioak 2016ko SHU laburtutik, eta ez errepikatu A:B erlazioa B:A gisa. Euskal Herria (460.15/16+447.9) da.
      es: Tome las notaciones de la CDU abreviada de 2016, y no repita una relación A:B como B:A. Euskal Herria es (460.15/16+447.9).
      en: Take numbers from the abridged UDC of 2016, and do not repeat a relation A:B as B:A. Euskal Herria is (460.15/16+447.9).
