# German. Model-written; corrections are welcome.

keywords:
  top: [welt]
  describe: [beschreibe]
  context: [kontext]
  it: [es]
  beforeEach: [vor jedem]
  afterEach: [nach jedem]
  beforeAll: [vor allen]
  afterAll: [nach allen]

status:
  pass: bestanden
  unassertive: ohne Prüfung
  fail: fehlgeschlagen
  error: Fehler
  pending: ausstehend
  skip: übersprungen

count:
  cases_one: '{{count}} Testfall'
  cases_other: '{{count}} Testfälle'
  assertions_one: '{{count}} Prüfung'
  assertions_other: '{{count}} Prüfungen'
  pass_one: '{{count}} bestanden'
  pass_other: '{{count}} bestanden'
  unassertive_one: '{{count}} ohne Prüfung'
  unassertive_other: '{{count}} ohne Prüfung'
  fail_one: '{{count}} fehlgeschlagen'
  fail_other: '{{count}} fehlgeschlagen'
  error_one: '{{count}} Fehler'
  error_other: '{{count}} Fehler'
  pending_one: '{{count}} ausstehend'
  pending_other: '{{count}} ausstehend'
  skip_one: '{{count}} übersprungen'
  skip_other: '{{count}} übersprungen'
  otherProblems_one: '{{count}} Problem außerhalb der Testfälle'
  otherProblems_other: '{{count}} Probleme außerhalb der Testfälle'

label:
  expected: Erwartet
  notExpected: Nicht erwartet
  received: Erhalten
  caseAt: 'Der Testfall steht in {{at}}.'
  codeAt: 'Code: {{at}}'
  shape: 'Muster: {{shape}}'
  values: 'Werte: {{values}}'
  milliseconds: '{{time}} ms'
  warning: 'Warnung: {{text}}'

run:
  progress: '{{done}} von {{total}} Dateien'
  nothingFound: Es wurde kein Testfall gefunden. Nenne eine Seite *.spec.md, prüfe Pfade und Filter oder beginne mit specpage init.
  nothingRan: Kein Testfall hat Code ausgeführt, dieser Lauf belegt also nichts.
  interrupted: Der Lauf wurde abgebrochen. Der Bericht enthält nur die abgeschlossenen Testfälle.
  bailed: Der Lauf wurde beim ersten Fehlschlag beendet.
  noWorker: Ein Worker-Prozess ließ sich nicht starten. Prüfe, ob der temporäre Ordner beschreibbar ist, oder verwende --in-process.
  watching: Warte auf Änderungen. Beenden mit Strg+C.
  stillFailing_one: '{{count}} weitere Datei schlägt noch fehl.'
  stillFailing_other: '{{count}} weitere Dateien schlagen noch fehl.'

reason:
  noCode: Er hat keinen Codeblock.
  noShape: 'Er hat keinen Codeblock, und keine Überschrift mit Code hat sein Muster. Am ähnlichsten ist „{{shape}}“ in Zeile {{line}}.'
  hardCoded: 'Der Code für „{{shape}}“ in Zeile {{line}} liest {{value}} nicht. Dieser Wert ist hier ein anderer, daher wird der Code nicht übernommen.'
  emptyGroup: Die Gruppe hat weder Testfälle noch einen Codeblock.
  noFunction: Er hat keine Funktion.
  noBlocks: Das Dokument hat keinen JavaScript- oder TypeScript-Block.
  outOfFocus: Ein anderer Testfall hat den Fokus.

check:
  equal: Der Wert ist nicht der erwartete.
  notEqual: Der Wert hätte ein anderer sein sollen.
  defined: Der Wert sollte nicht undefined sein.
  undefined: Der Wert sollte undefined sein.
  truthy: Der Wert sollte als wahr gelten.
  falsy: Der Wert sollte als falsch gelten.
  close: Die Zahl liegt nicht nah genug an der erwarteten.
  notClose: Die Zahl sollte nicht so nah an der angegebenen liegen.
  greater: Der Wert sollte größer als der erwartete sein.
  atLeast: Der Wert sollte mindestens so groß wie der erwartete sein.
  less: Der Wert sollte kleiner als der erwartete sein.
  atMost: Der Wert sollte höchstens so groß wie der erwartete sein.
  instance: Der Wert ist keine Instanz der erwarteten Klasse.
  notInstance: Der Wert sollte keine Instanz dieser Klasse sein.
  contain: Der Wert enthält das erwartete Element nicht.
  notContain: Der Wert sollte dieses Element nicht enthalten.
  length: Der Wert hat nicht die erwartete Länge.
  notLength: Der Wert sollte nicht diese Länge haben.
  property: Dem Objekt fehlt die erwartete Eigenschaft, oder sie hat einen anderen Wert.
  notProperty: Das Objekt sollte diese Eigenschaft nicht haben.
  match: Der Text passt nicht zum erwarteten Suchmuster.
  notMatch: Der Text sollte nicht zu diesem Suchmuster passen.
  subset: Das Objekt hat nicht alle erwarteten Eigenschaften.
  notSubset: Das Objekt sollte nicht alle diese Eigenschaften haben.
  throwAny: Der Code hätte einen Fehler werfen sollen, hat aber keinen geworfen.
  throw: Der Code hat einen anderen Fehler als den erwarteten geworfen.
  notThrow: Der Code hätte diesen Fehler nicht werfen sollen.
  resolve: Das Promise hätte erfüllt werden sollen, wurde aber abgelehnt.
  reject: Das Promise wurde nicht wie erwartet abgelehnt.
  promise: Der Wert sollte ein Promise sein.
  called: Die Funktion wurde nicht aufgerufen.
  notCalled: Die Funktion hätte nicht aufgerufen werden sollen.
  calledTimes: Die Funktion wurde nicht so oft aufgerufen wie erwartet.
  notCalledTimes: Die Funktion hätte nicht genau so oft aufgerufen werden sollen.
  calledWith: Die Funktion wurde nicht mit den erwarteten Argumenten aufgerufen.
  notCalledWith: Die Funktion hätte nicht mit diesen Argumenten aufgerufen werden sollen.
  returned: Die Funktion ist nicht zurückgekehrt.
  notReturned: Die Funktion hätte nicht zurückkehren sollen.
  returnedTimes: Die Funktion ist nicht so oft zurückgekehrt wie erwartet.
  notReturnedTimes: Die Funktion hätte nicht genau so oft zurückkehren sollen.
  returnedWith: Die Funktion hat nicht den erwarteten Wert zurückgegeben.
  notReturnedWith: Die Funktion hätte diesen Wert nicht zurückgeben sollen.
  unusable: '{{name}} lässt sich nicht auf Werte dieser Typen anwenden.'
  failed: Die Prüfung ist fehlgeschlagen.
  assertionCount: Der Testfall hat nicht die angekündigte Zahl von Prüfungen ausgeführt.
  notAwaited: 'Auf die Prüfung mit {{name}} hat nichts gewartet, sie konnte den Testfall also nicht scheitern lassen. Setze await davor.'

graph:
  failed: 'Der Graph „{{name}}“ ist für {{values}} nicht erfüllt.'
  failedUnnamed: 'Der Graph ist für {{values}} nicht erfüllt.'
  unfit: '{{name}} kann diesen Wert nicht umwandeln.'
  noValues: '{{name}} hat keine Werte zum Vergleichen.'
  noList: Ein Prozess muss ein Array von Werten zurückgeben.
  promise: '{{name}} hat ein Promise als Ergebnis erhalten, doch ein Graph kann nicht warten. Warte den Wert mit await ab, bevor du ihn prüfst.'
  wrongArgument: '{{name}} nimmt {{value}} nicht als Argument an.'
  tainted: '{{name}} würde den Graphen als „tainted“ markieren, was Expect.strictTaint verbietet.'
  detached: '{{name}} wurde ohne seinen Graphen aufgerufen. Rufe es als Methode auf oder übergib den Graphen selbst.'

telescope:
  blank: '{{value}} sollte null, undefined oder ein leerer String sein.'
  notBlank: '{{value}} sollte weder null noch undefined noch ein leerer String sein.'
  empty: '{{value}} sollte leer sein.'
  notEmpty: '{{value}} sollte nicht leer sein.'
  equal: '{{value}} sollte gleich {{other}} sein.'
  notEqual: '{{value}} sollte nicht gleich {{other}} sein.'
  error: '{{value}} sollte einen Fehler werfen, hat aber keinen geworfen.'
  notError: '{{value}} sollte keinen Fehler werfen, warf aber {{error}}.'
  isFalse: '{{value}} sollte false sein.'
  notFalse: '{{value}} sollte nicht false sein.'
  greaterThan: '{{value}} sollte größer als {{other}} sein.'
  notGreaterThan: '{{value}} sollte nicht größer als {{other}} sein.'
  gte: '{{value}} sollte größer oder gleich {{other}} sein.'
  notGte: '{{value}} sollte nicht größer oder gleich {{other}} sein.'
  lessThan: '{{value}} sollte kleiner als {{other}} sein.'
  notLessThan: '{{value}} sollte nicht kleiner als {{other}} sein.'
  lte: '{{value}} sollte kleiner oder gleich {{other}} sein.'
  notLte: '{{value}} sollte nicht kleiner oder gleich {{other}} sein.'
  match: '{{other}} sollte zum Muster {{value}} passen.'
  notMatch: '{{other}} sollte nicht zum Muster {{value}} passen.'
  nil: '{{value}} sollte null oder undefined sein.'
  notNil: '{{value}} sollte weder null noch undefined sein.'
  isTrue: '{{value}} sollte true sein.'
  notTrue: '{{value}} sollte nicht true sein.'
  type: '{{value}} sollte vom Typ {{type}} sein.'
  notType: '{{value}} sollte nicht vom Typ {{type}} sein.'
  opposite: 'Erwartet wurde das Gegenteil hiervon: {{claim}}'
  wrongDefinition: 'makeAssertion erwartet einen Namen wie longer_than, eine Meldung und eine Funktion, erhielt aber {{value}}.'

arrow:
  mismatch: Der Wert ist nicht der hinter dem Pfeil.
  output: Der Block hat nicht ausgegeben, was der output-Block zeigt.
  unreached: Der Code hat diesen Kommentar nie erreicht, er wurde also nicht geprüft.
  orphaned: Vor diesem Pfeil steht kein Wert. Setze ihn in die Zeile eines Ausdrucks oder einer Deklaration oder in die nächste.
  varies: Der Code erreicht diesen Pfeil mit verschiedenen Werten, daher ist kein einzelner Wert richtig.
  promise: Der Wert ist ein Promise. Setze await davor, um sein Ergebnis zu prüfen.

problem:
  threw: 'Der Code hat {{name}} geworfen: {{message}}'
  threwValue: 'Der Code hat {{value}} geworfen, und das ist kein Fehlerobjekt.'
  undeclared: 'Für diesen Code ist nichts namens {{name}} deklariert. Deklariere es hier, in einer Gruppe darüber oder unter „before each“.'
  timeout: 'Der Code wurde nicht innerhalb von {{limit}} ms fertig. Wenn er länger braucht, erhöhe sein Zeitlimit (timeout).'
  stuck: 'Der Code war nach {{limit}} ms noch beschäftigt und musste gestoppt werden. Suche nach einer Endlosschleife oder erhöhe sein Zeitlimit (timeout).'
  neverSettles: Der Code wartet auf etwas, das nicht mehr eintreten kann.
  exit: 'Der Code hat {{call}} aufgerufen.'
  killed: 'Der Prozess wurde durch {{signal}} beendet, während dieser Code lief.'
  crashed: 'Der Prozess endete mit dem Status {{code}}, während dieser Code lief.'
  memory: Dem Prozess ging der Speicher aus, während dieser Code lief.
  uncleanExit: 'Nach {{file}} wurde der Prozess nicht sauber beendet. Sieh dir seine exit-Handler an.'
  groupFailed: 'Der Testfall lief nicht, weil seine Gruppe bei {{at}} gescheitert ist.'
  failingPassed: Der Testfall ist mit .failing markiert, hat aber bestanden. Entferne die Markierung, wenn der Fehler behoben ist.
  focusInCi: Dieser Testfall hat den Fokus und würde in der CI die anderen verdecken. Entferne den Fokus oder gib --allow-only an.

note:
  unassertive: 'Ohne Prüfung: Der Testfall lief, hat aber nichts geprüft.'
  strict: Mit --strict lassen ausstehende Testfälle und solche ohne Prüfung den Lauf scheitern.
  inBeforeEach: Das geschah in „before each“.
  inAfterEach: Das geschah in „after each“.
  inBeforeAll: Das geschah in „before all“.
  inAfterAll: Das geschah in „after all“.
  uncaught: Der Fehler wurde in einem Callback geworfen, wo nichts ihn abfangen konnte.
  unhandled: Der Fehler stammt aus einem abgelehnten Promise, auf das nichts gewartet hat.
  late: Der Fehler trat auf, als dieser Code schon beendet war.
  lateFrom: 'Verursacht hat ihn „{{case}}“ in {{file}}.'
  sharedCrash: Mehrere Testfälle liefen gleichzeitig, und jeder davon kann die Ursache sein.
  notListed: 'Der Testfall muss {{expected}} werfen.'
  useToEqual: Beide sehen gleich aus, sind aber nicht dasselbe Objekt. Vergleiche ihren Inhalt mit toEqual.
  didYouMean: 'Meintest du {{suggestion}}?'
  called: '{{name}} wurde aufgerufen.'
  outputCut: Die Ausgabe wurde nach 1 MiB abgeschnitten.
  reportsCut: Nur die ersten 1.000 Meldungen von Spionen werden gezeigt.
  timersLeft_one: '{{count}} Timer, den dieser Code gestartet hat, stand am Ende der Datei noch aus.'
  timersLeft_other: '{{count}} Timer, die dieser Code gestartet hat, standen am Ende der Datei noch aus.'
  undeclaredInDocument: 'Kein Block bis hierher deklariert {{name}}.'
  earlierBlock: 'Dieser Block scheitert nur, weil der in Zeile {{line}} gescheitert ist, der {{name}} hätte deklarieren sollen.'
  fragment: 'Wenn dieser Block ein Fragment ist, das nicht laufen soll, beginne ihn mit „{{fence}}“.'
  meantToThrow: Ist dieser Fehler gewollt, gehört // throws hinter die Anweisung, allein oder mit einer Klasse, einem String oder einem RegExp.
  updated: 'Die Erwartung in Zeile {{line}} wurde aktualisiert.'
  notUpdated: Die Erwartung wurde nicht aktualisiert, weil sich kein eindeutiges Ergebnis an ihre Stelle schreiben lässt.
  changedMeanwhile: Die Erwartung wurde nicht aktualisiert, weil sich die Datei während des Laufs geändert hat.

page:
  noCase: Diese Seite hat keinen Testfall. Ergänze eine Überschrift wie „## it addiert 1 und 2“.
  noTest: Dieses Skript definiert keinen Test.
  noSpace: 'Markdown liest diese Zeile nicht als Überschrift. Schreibe „{{heading}}“, mit dem Leerzeichen.'
  slip: 'Diese Überschrift hat das Muster eines Testfalls, aber „{{word}}“ ist kein Schlüsselwort. Meintest du „{{keyword}}“?'
  unknownModifier: 'Es gibt keinen Modifikator .{{name}}. Möglich sind {{known}}.'
  openFence: 'Dieser Codeblock wird nie geschlossen und verschluckt, was folgt. Schließe ihn mit {{fence}} in einer eigenen Zeile.'
  fenceInFence: 'Dieser Codeblock ist noch offen, wenn in Zeile {{line}} ein weiterer beginnt. Schließe ihn mit {{fence}} oder mache seine Begrenzung länger als die innere.'
  openComment: Dieser Kommentar wird nie geschlossen und verbirgt, was folgt. Schließe ihn mit -->.
  swallowed: 'Das HTML in Zeile {{line}} verschluckt diese Zeile, sie würde also nie ausgeführt. Setze eine Leerzeile davor.'

value:
  decimalComma: '{{written}} ist in der Sprache dieser Seite keine Zahl. Schreibe {{number}} für eine Zahl, {{list}} für zwei oder setze es als Text in Anführungszeichen.'
  commas: '{{written}} ist in der Sprache dieser Seite keine Zahl; Zahlen sehen dort aus wie {{number}}. Schreibe {{list}} für mehrere Zahlen oder setze es als Text in Anführungszeichen.'
  castFailed: 'Der Extraktor „{{name}}“ konnte diesen Text nicht lesen: {{reason}}'

row:
  noColumn: 'Die Tabelle hat keine Spalte „{{name}}“. Korrigiere den Namen oder schreibe \$ für ein Dollarzeichen.'
  noTable: Diese Überschrift ist mit .each markiert, hat aber keine Tabelle. Ergänze eine oder entferne die Markierung.
  noRows: Diese Tabelle hat keine Zeilen, es würde also nichts laufen. Ergänze eine Zeile.
  tooManyCells: 'Diese Zeile hat mehr Zellen als die Tabelle Spalten. Schreibe \| für einen senkrechten Strich in einer Zelle.'
  outsideTable: Diese Zeile gehört zu keiner Tabelle und würde nie laufen. Lass nichts zwischen den Zeilen stehen und gib der Strichzeile so viele Zellen wie der Kopfzeile.
  repeatedColumn: 'Die Tabelle hat zwei Spalten namens „{{name}}“. Benenne eine um.'
  splitColumns: Diese Tabelle hat nicht alle Spalten, die die Überschrift nennt. Jede Tabelle braucht sie alle.

block:
  syntax: Dieser Block hat einen Syntaxfehler. Korrigiere ihn oder schreibe „ignore“ hinter die Sprache des Blocks, wenn er nicht laufen soll.
  needsBeforeEach: '{{name}} ist unter „before each“ deklariert und existiert nur, während ein Testfall läuft. Verschiebe auch diesen Code unter „before each“.'

module:
  missing: 'Das Modul {{name}} wurde nicht gefunden. Prüfe den Pfad oder installiere das Paket.'
  missingSubject: 'Das Testobjekt {{name}} wurde nicht gefunden. Sein Pfad beginnt im Ordner dieser Datei.'
  noExport: '{{module}} hat keinen Export namens {{name}}.'

misuse:
  outsideRun: '{{name}} funktioniert nur, während specpage eine Seite oder ein Skript ausführt.'
  insideCase: '{{name}} kann nicht in einem laufenden Testfall aufgerufen werden. Verschiebe den Aufruf in eine Gruppe.'
  groupAsCase: 'Eine Gruppe ohne Testfälle ist selbst ein Testfall. Soll eine Funktion aus einem Modul Testfälle hinzufügen, rufe sie in describe(…) auf.'
  insideHook: '{{name}} kann nicht in einem Hook aufgerufen werden. Verschiebe den Aufruf in eine Gruppe.'
  hookWithoutCase: Dieser Hook würde nie laufen, weil seine Gruppe keinen Testfall hat. Füge einen Testfall hinzu oder entferne den Hook.
  tooLate: '{{name}} wurde aufgerufen, als die Gruppe schon eingerichtet war. Rufe es auf, ohne auf einen Callback zu warten.'
  wantsTitle: 'Das erste Argument von {{name}} muss ein Titel sein.'
  wantsFunction: '{{name}} braucht eine Funktion, hat aber {{value}} erhalten.'
  wantsError: '{{name}} nimmt Klassen, Texte, reguläre Ausdrücke und Objekte, hat aber {{value}} erhalten.'
  expectArguments: expect nimmt nur einen Wert. Gib den erwarteten einem Matcher, wie in expect(a).toBe(b).
  todoWithFunction: '{{name}} nimmt nur einen Titel. Mit .skip wird eine Funktion nicht ausgeführt.'
  asyncGroup: Die Funktion einer Gruppe darf nicht asynchron sein. Verschiebe das Warten in beforeAll.
  doneAndPromise: Diese Funktion nimmt done und gibt zugleich ein Promise zurück. Verwende nur eines von beiden.
  doneTwice: done wurde mehr als einmal aufgerufen.
  eachTable: .each nimmt ein Array, ein Tagged Template oder eine Kopfzeile wie "a | b", der Zeilen folgen.
  eachEmpty: Die Tabelle von .each hat keine Zeilen, es würde also nichts laufen.
  eachWidth: 'Jede Zeile dieser Tabelle braucht je einen Wert für die Spalten {{header}}.'
  extractor: extractor nimmt ein Objekt mit name, einem regulären Ausdruck als pattern und einer Funktion als cast.
  noMethod: '{{name}} hat an diesem Objekt keine Methode namens {{method}} gefunden.'
  readOnly: '{{name}} kann {{method}} nicht ersetzen, weil das Objekt schreibgeschützt ist.'
  noSnapshots: 'Snapshots werden nicht angeboten, {{name}} ist also nicht verfügbar. Vergleiche mit einem Wert oder verwende einen Pfeil und --update.'
  noModuleMocks: 'Modul-Mocks werden nicht angeboten, {{name}} ist also nicht verfügbar. Übergib die Abhängigkeit oder verwende jest.spyOn an einem Objekt.'
  notOffered: '{{name}} wird nicht angeboten.'

file:
  unreadable: '{{file}} konnte nicht gelesen werden.'
  unwritable: '{{file}} konnte nicht geschrieben werden.'
  tooLarge: '{{file}} ist größer als die Obergrenze von 16 MiB. Teile die Datei auf.'
  tooDeep: 'Das ist tiefer verschachtelt als die Obergrenze von {{limit}} Ebenen.'
  encoding: '{{file}} ist kein gültiger Text: Die Kodierung ist weder UTF-8 noch UTF-16 mit BOM. Speichere die Datei als UTF-8.'
  scriptEncoding: '{{file}} ist als UTF-16 gespeichert, und diese Kodierung kann Node nicht ausführen. Speichere die Datei als UTF-8.'
  yaml: Das ist kein gültiges YAML oder JSON. Prüfe Anführungszeichen, Klammern und Einrückung.
  json: Das ist kein gültiges JSON. Prüfe Anführungszeichen, Kommas und Klammern.
  aliases: Die Aliasse in diesem YAML wachsen über die Obergrenze hinaus. Schreibe die Werte aus.
  repeatedKey: Dieser Schlüssel steht doppelt da. Entferne einen.
  notMap: 'Hier werden Einträge der Form „Schlüssel: Wert“ erwartet.'

table:
  noTable: Hier wurde keine Übersetzungstabelle gefunden. Sie braucht eine Kopfzeile, dann eine Zeile wie | --- | --- |, dann die Übersetzungen.
  notText: Dieser Eintrag ist kein einfacher Text. Setze Schlüssel und Übersetzung in Anführungszeichen.
  unknownPlaceholder: '{{placeholder}} steht für keinen Wert von „{{shape}}“.'
  brokenPlural: 'Dieser Plural ist fehlerhaft. Schreibe ihn als {1, plural, one {…} other {…} }.'
  noOther: Diesem Plural fehlt die Form „other“, die jeder Plural braucht.
  unknownForm: '„{{form}}“ ist keine Pluralform dieser Sprache. Ihre Formen sind {{known}}.'
  missing: '„{{key}}“ hat keine Übersetzung in {{file}}.'
  duplicate: '„{{key}}“ steht schon in Zeile {{line}}. Entferne eine der Zeilen.'
  unused: 'Die Zeile „{{key}}“ wird anscheinend nicht verwendet.'
  leftOut: 'Diese Übersetzung lässt {{placeholder}} aus.'
  passedOver: Dies ist nur eine Warnung. Texte ohne brauchbare Übersetzung erscheinen im Original.
  notExtended: 'In {{file}} wurden keine Zeilen ergänzt, weil sie sich nicht wieder lesen ließen. Korrigiere die Datei und versuche es erneut.'

results:
  truncated: '{{file}} ist abgeschnitten oder beschädigt. Führe die Testfälle erneut aus, um eine vollständige Ergebnisdatei zu erhalten.'
  foreign: '{{file}} ist keine Ergebnisdatei von specpage. Erzeuge eine mit --reporter json=DATEI.'
  newer: '{{file}} hat Version {{version}} des Ergebnisformats und braucht ein neueres specpage.'
  missingShard: 'Die Ergebnisse von Shard {{shard}} fehlen.'
  repeatedShard: 'Die Ergebnisse von Shard {{shard}} wurden mehrfach angegeben.'
  mixedShards: Diese Shards stammen nicht aus demselben Lauf.

option:
  unknown: 'Es gibt keine Einstellung namens {{name}}.'
  unknownReporter: 'Es gibt keinen Reporter namens {{name}}. Möglich sind {{known}}.'
  unreadFile: '{{file}} wird nicht gelesen. Verschiebe die Einstellungen nach specpage.config.yaml.'
  sameFile: 'Zwei Reporter würden beide in {{file}} schreiben. Gib jedem eine eigene Datei.'
  overwritesInput: 'Der Bericht würde {{file}} überschreiben, obwohl die Datei zu diesem Lauf gehört. Gib dem Reporter eine andere Datei.'
  wantsBoolean: '{{name}} muss true oder false sein.'
  wantsCount: '{{name}} muss eine ganze Zahl ab 1 sein.'
  wantsMilliseconds: '{{name}} muss eine Zahl von Millisekunden sein, etwa 5000.'
  wantsPort: '{{name}} muss eine Portnummer von 0 bis 65535 sein.'
  wantsLanguage: '{{name}} muss ein Sprachkürzel sein, etwa de oder pt-BR.'
  wantsShard: '{{name}} muss einen Teil von mehreren nennen, etwa 2/4.'
  wantsText: '{{name}} muss ein Text sein.'
  wantsTexts: '{{name}} muss ein Text oder eine Liste von Texten sein.'
  wantsAliases: '{{name}} muss Schlüsselwörtern weitere Wörter zuordnen, etwa „it: [szenario]“.'

cli:
  unknownFlag: 'Dieser Befehl hat keine Option {{name}}. Siehe --help.'
  missingValue: '{{name}} braucht einen Wert.'
  noSuchPath: 'Unter {{path}} wurde nichts gefunden.'
  emptyFolder: 'Der Ordner {{path}} enthält keine Seite *.spec.md. Um andere Dateien darin auszuführen, nenne sie oder verwende ein Glob-Muster.'
  noLanguage: Nenne die Zielsprachen, etwa mit --lang de,uk.
  noResults: Nenne die Ergebnisdateien, etwa mit specpage report run.json.
  created: '{{file}} wurde angelegt'
  kept: '{{file}} existiert schon und bleibt unverändert'
  nextStep: Führe jetzt „npx specpage“ aus, und „npx specpage --lang de“ für einen deutschen Bericht.
  rowsAdded_one: '{{count}} Zeile zu {{file}} hinzugefügt'
  rowsAdded_other: '{{count}} Zeilen zu {{file}} hinzugefügt'
  noRowsAdded: 'Die Tabellen für {{lang}} haben schon alle Zeilen.'
  tablesWhole: 'Die Tabellen für {{lang}} sind vollständig.'
  tablesWrong_one: 'Die Tabellen für {{lang}} haben {{count}} Problem.'
  tablesWrong_other: 'Die Tabellen für {{lang}} haben {{count}} Probleme.'

wiki:
  overview: Übersicht
  pages: Seiten
  allPages: Alle Seiten
  contents: Auf dieser Seite
  previous: Vorherige Seite
  next: Nächste Seite
  backlinks: Seiten, die hierher verlinken
  skip: Zum Inhalt springen
  search: Suchen
  noMatch: Nichts gefunden.
  onlyFailures: Nur Fehlschläge
  language: Sprache
  theme: Zwischen hell und dunkel wechseln
  failing: Fehlgeschlagen
  pending: Ausstehend
  good: In Ordnung
  untested: Nicht getestet
  notRun: nicht ausgeführt
  result: Ergebnis
  output: Ausgabe
  source: Quelltext
  brokenLink: defekter Link
  ranAt: 'Letzter Lauf: {{time}}'
  translations: Übersetzungen
  translated: '{{share}} übersetzt'
  coverage: 'Beschreibungen: {{done}} von {{total}}'
  edit: Bearbeiten
  translate: Übersetzen
  newPage: Neue Seite
  create: Seite anlegen
  try: Ausprobieren
  save: Speichern
  cancel: Abbrechen
  preview: Vorschau
  tryHint: Probiere die Seite aus, um hier ihre Ergebnisse zu sehen. Dabei wird nichts gespeichert.
  original: Original
  missing: noch nicht übersetzt
  sameLanguage: Diese Seite ist in dieser Sprache geschrieben. Wähle eine andere, in die du sie übersetzen willst.
  badRow: 'Die Übersetzung von „{{key}}“ ist nicht verwendbar. {{reason}}'
  conflict: Die Datei wurde seit dem Öffnen geändert, daher wurde nichts gespeichert. Dein Text ist noch da.
  onDisk: Gespeicherte Fassung anzeigen
  overwrite: Mit meiner Fassung überschreiben
  running: Läuft …
  offline: Der Server ist nicht erreichbar.
  unavailable: Das lässt sich nicht anzeigen
  notEditable: '{{file}} lässt sich hier nicht bearbeiten. Das Wiki schreibt nur seine eigenen Seiten und Übersetzungstabellen im Projekt.'
  refused: Diese Anfrage wurde abgelehnt. Öffne die vollständige Adresse, die specpage serve ausgegeben hat.
  badRequest: Der Server versteht diese Anfrage nicht.
  built: 'Die Website beginnt bei {{file}}'
  foreignFile: 'specpage hat {{file}} nicht geschrieben und ersetzt die Datei nicht. Verschiebe sie oder wähle mit --out einen anderen Ordner.'
  serving: Das Wiki läuft unter dieser Adresse. Gib sie nicht weiter, denn damit lässt sich Code ausführen. Beenden mit Strg+C.
  noServer: Der Server konnte nicht gestartet werden.

help:
  usage: 'Aufruf: specpage [Befehl] [Optionen] [Pfade…]'
  commandUsage: 'Aufruf: specpage {{command}} [Optionen] [Pfade…]'
  commands: 'Befehle:'
  options: 'Optionen:'

command:
  run: Führt Markdown-Seiten und Skripte als Tests aus, ohne Pfad jede *.spec.md.
  list: Zeigt jeden Testfall mit Muster, Werten und dem Ort seines Codes.
  init: Legt eine erste Seite, ihr Modul und eine deutsche Tabelle an.
  translate: Ergänzt die Übersetzungstabellen um fehlende Zeilen oder prüft sie.
  build: Führt die Seiten aus und schreibt sie mit ihren Ergebnissen als statische Website.
  serve: Zeigt diese Website live, mit Editoren für Seiten und Übersetzungen.
  report: Führt gespeicherte Läufe zusammen und zeigt sie mit jedem Reporter in jeder Sprache.

flag:
  lang: Diese Sprache verwenden, etwa de oder pt-BR.
  translations: Gemeinsame Übersetzungstabellen aus diesem Ordner lesen.
  messages: Weitere oder geänderte Texte von specpage aus diesem Ordner lesen.
  reporter: Als pretty, tap, outline, junit, github oder json berichten. Mit =DATEI wird gespeichert.
  verbose: Auch die Testfälle bestandener Seiten zeigen.
  strict: Auch bei ausstehenden Testfällen und solchen ohne Prüfung scheitern.
  grep: Nur Testfälle ausführen, die diesen Text enthalten oder zu diesem /Suchmuster/ passen.
  tag: Nur Testfälle mit diesem Tag ausführen, mit !Tag nur die ohne.
  bail: Beim ersten Fehlschlag anhalten.
  watch: Erneut ausführen, was eine Änderung betrifft.
  update: Fehlschlagende Pfeile und output-Blöcke mit dem tatsächlichen Ergebnis überschreiben.
  shard: Nur diesen Teil der Dateien ausführen, etwa 2/4.
  timeout: Jedem Testfall so viel Zeit geben, standardmäßig 5000. 0 heißt unbegrenzt.
  setup: Dieses Modul vor den Dateien laden.
  workers: So viele Prozesse verwenden.
  isolate: Jeder Seite einen eigenen Prozess geben.
  inProcess: Keinen Worker-Prozess verwenden, etwa für einen Debugger.
  allowOnly: Fokussierte Testfälle in der CI erlauben.
  maxConcurrency: Höchstens so viele nebenläufige Testfälle zugleich ausführen, standardmäßig 5.
  check: Nichts schreiben und scheitern, wenn eine Zeile fehlt oder falsch ist.
  prose: Absätze und einfache Überschriften einbeziehen.
  out: Die Website in diesen Ordner schreiben, standardmäßig site.
  port: Diesen Port verwenden, standardmäßig 4280, oder einen freien, wenn er belegt ist.
  help: Diese Hilfe zeigen.
  version: Die Version zeigen.
