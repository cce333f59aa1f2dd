# Norwegian Bokmål. Model-written; corrections are welcome.

keywords:
  top: [verden]
  describe: [beskriv]
  context: [kontekst]
  it: [den]
  beforeEach: [før hver]
  afterEach: [etter hver]
  beforeAll: [før alle]
  afterAll: [etter alle]

status:
  pass: bestått
  unassertive: uten sjekk
  fail: feilet
  error: feil
  pending: venter
  skip: hoppet over

count:
  cases_one: '{{count}} test'
  cases_other: '{{count}} tester'
  assertions_one: '{{count}} sjekk'
  assertions_other: '{{count}} sjekker'
  pass_one: '{{count}} bestått'
  pass_other: '{{count}} bestått'
  unassertive_one: '{{count}} uten sjekk'
  unassertive_other: '{{count}} uten sjekk'
  fail_one: '{{count}} feilet'
  fail_other: '{{count}} feilet'
  error_one: '{{count}} feil'
  error_other: '{{count}} feil'
  pending_one: '{{count}} venter'
  pending_other: '{{count}} venter'
  skip_one: '{{count}} hoppet over'
  skip_other: '{{count}} hoppet over'
  otherProblems_one: '{{count}} problem utenfor testene'
  otherProblems_other: '{{count}} problemer utenfor testene'

label:
  expected: Forventet
  notExpected: Ikke forventet
  received: Mottatt
  caseAt: 'Testen står i {{at}}.'
  codeAt: 'kode: {{at}}'
  shape: 'form: {{shape}}'
  values: 'verdier: {{values}}'
  milliseconds: '{{time}} ms'
  warning: 'Advarsel: {{text}}'

run:
  progress: '{{done}} av {{total}} filer'
  nothingFound: Fant ingen tester. Kall en side *.spec.md, sjekk stiene og filtrene, eller begynn med specpage init.
  nothingRan: Ingen test kjørte noe kode, så denne kjøringen beviser ingenting.
  interrupted: Kjøringen ble avbrutt. Bare testene som var ferdige, er med i rapporten.
  bailed: Kjøringen stoppet ved første feil.
  noWorker: Kunne ikke starte en arbeidsprosess. Sjekk at den midlertidige mappen er skrivbar, eller bruk --in-process.
  watching: Venter på endringer. Trykk Ctrl+C for å avslutte.
  stillFailing_one: '{{count}} annen fil feiler fortsatt.'
  stillFailing_other: '{{count}} andre filer feiler fortsatt.'

reason:
  noCode: Den har ingen kodeblokk.
  noShape: 'Den har ingen kodeblokk, og ingen overskrift med kode har samme form. Den nærmeste er «{{shape}}» på linje {{line}}.'
  hardCoded: 'Koden for «{{shape}}» på linje {{line}} leser ikke {{value}}, som er annerledes her, og blir derfor ikke gjenbrukt.'
  emptyGroup: Den har verken tester eller kodeblokk.
  noFunction: Den har ingen funksjon.
  noBlocks: Dokumentet har ingen JavaScript- eller TypeScript-blokk.
  outOfFocus: En annen test har fokus.

check:
  equal: Verdien er ikke den forventede.
  notEqual: Verdien skulle vært en annen.
  defined: Verdien skal ikke være undefined.
  undefined: Verdien skal være undefined.
  truthy: Verdien skal regnes som sann.
  falsy: Verdien skal regnes som usann.
  close: Tallet er ikke nær nok det forventede.
  notClose: Tallet skal ikke være så nær det oppgitte.
  greater: Verdien skal være større enn den forventede.
  atLeast: Verdien skal være minst like stor som den forventede.
  less: Verdien skal være mindre enn den forventede.
  atMost: Verdien skal være høyst like stor som den forventede.
  instance: Verdien er ikke en instans av den forventede klassen.
  notInstance: Verdien skal ikke være en instans av denne klassen.
  contain: Verdien inneholder ikke det forventede elementet.
  notContain: Verdien skal ikke inneholde dette elementet.
  length: Verdien har ikke den forventede lengden.
  notLength: Verdien skal ikke ha denne lengden.
  property: Objektet mangler den forventede egenskapen, eller den har en annen verdi.
  notProperty: Objektet skal ikke ha denne egenskapen.
  match: Teksten passer ikke med det forventede mønsteret.
  notMatch: Teksten skal ikke passe med dette mønsteret.
  subset: Objektet har ikke alle de forventede egenskapene.
  notSubset: Objektet skal ikke ha alle disse egenskapene.
  throwAny: Koden skulle ha kastet en feil, men kastet ingen.
  throw: Koden kastet en annen feil enn den forventede.
  notThrow: Koden skulle ikke ha kastet denne feilen.
  resolve: Promiset skulle blitt oppfylt, men ble avvist.
  reject: Promiset ble ikke avvist som forventet.
  promise: Verdien skal være et promise.
  called: Funksjonen ble ikke kalt.
  notCalled: Funksjonen skulle ikke blitt kalt.
  calledTimes: Funksjonen ble ikke kalt forventet antall ganger.
  notCalledTimes: Funksjonen skulle ikke blitt kalt akkurat så mange ganger.
  calledWith: Funksjonen ble ikke kalt med de forventede argumentene.
  notCalledWith: Funksjonen skulle ikke blitt kalt med disse argumentene.
  returned: Funksjonen returnerte ikke.
  notReturned: Funksjonen skulle ikke ha returnert.
  returnedTimes: Funksjonen returnerte ikke forventet antall ganger.
  notReturnedTimes: Funksjonen skulle ikke ha returnert akkurat så mange ganger.
  returnedWith: Funksjonen returnerte ikke den forventede verdien.
  notReturnedWith: Funksjonen skulle ikke ha returnert denne verdien.
  unusable: '{{name}} kan ikke brukes med verdier av disse typene.'
  failed: Sjekken feilet.
  assertionCount: Testen gjorde ikke det oppgitte antallet sjekker.
  notAwaited: 'Ingenting ventet på sjekken med {{name}}, så den kunne ikke få testen til å feile. Sett await foran.'

graph:
  failed: 'Grafen «{{name}}» er ikke oppfylt for {{values}}.'
  failedUnnamed: 'Grafen er ikke oppfylt for {{values}}.'
  unfit: '{{name}} kan ikke omforme denne verdien.'
  noValues: '{{name}} har ingen verdier å sammenligne.'
  noList: En prosess må returnere en liste med verdier.
  promise: '{{name}} fikk et promise som resultat, og en graf kan ikke vente. Vent på verdien med await før du sjekker den.'
  wrongArgument: '{{name}} kan ikke ta {{value}} som argument.'
  tainted: '{{name}} ville merket grafen som «tainted», noe Expect.strictTaint forbyr.'
  detached: '{{name}} ble kalt uten grafen sin. Kall den som en metode, eller send inn selve grafen.'

telescope:
  blank: 'Forventet at {{value}} var blank.'
  notBlank: 'Forventet at {{value}} ikke var blank.'
  empty: 'Forventet at {{value}} var tom.'
  notEmpty: 'Forventet at {{value}} ikke var tom.'
  equal: 'Forventet at {{value}} var lik {{other}}.'
  notEqual: 'Forventet at {{value}} ikke var lik {{other}}.'
  error: 'Forventet at {{value}} kastet en feil, men den kastet ingen.'
  notError: 'Forventet at {{value}} ikke kastet noen feil, men den kastet {{error}}.'
  isFalse: 'Forventet at {{value}} var false.'
  notFalse: 'Forventet at {{value}} ikke var false.'
  greaterThan: 'Forventet at {{value}} var større enn {{other}}.'
  notGreaterThan: 'Forventet at {{value}} ikke var større enn {{other}}.'
  gte: 'Forventet at {{value}} var større enn eller lik {{other}}.'
  notGte: 'Forventet at {{value}} ikke var større enn eller lik {{other}}.'
  lessThan: 'Forventet at {{value}} var mindre enn {{other}}.'
  notLessThan: 'Forventet at {{value}} ikke var mindre enn {{other}}.'
  lte: 'Forventet at {{value}} var mindre enn eller lik {{other}}.'
  notLte: 'Forventet at {{value}} ikke var mindre enn eller lik {{other}}.'
  match: 'Forventet at {{other}} passet med mønsteret {{value}}.'
  notMatch: 'Forventet at {{other}} ikke passet med mønsteret {{value}}.'
  nil: 'Forventet at {{value}} var null eller undefined.'
  notNil: 'Forventet at {{value}} verken var null eller undefined.'
  isTrue: 'Forventet at {{value}} var true.'
  notTrue: 'Forventet at {{value}} ikke var true.'
  type: 'Forventet at {{value}} var av typen {{type}}.'
  notType: 'Forventet at {{value}} ikke var av typen {{type}}.'
  opposite: 'Forventet det motsatte av dette: {{claim}}'
  wrongDefinition: 'makeAssertion tar et navn som longer_than, en melding og en funksjon, men fikk {{value}}.'

arrow:
  mismatch: Verdien er ikke den som står etter pilen.
  output: Blokken skrev ikke ut det output-blokken viser.
  unreached: Koden nådde aldri denne kommentaren, så den ble ikke sjekket.
  orphaned: Denne pilen følger ingen verdi. Sett den på linjen med et uttrykk eller en deklarasjon, eller på den neste.
  varies: Koden kommer til denne pilen med ulike verdier, så ingen enkelt verdi er riktig.
  promise: Verdien er et promise. Sett await foran for å sjekke resultatet.

problem:
  threw: 'Koden kastet {{name}}: {{message}}'
  threwValue: 'Koden kastet {{value}}, som ikke er et feilobjekt.'
  undeclared: 'Ingenting med navnet {{name}} er deklarert for denne koden. Deklarer det her, i en gruppe over eller under «before each».'
  timeout: 'Koden ble ikke ferdig innen {{limit}} ms. Øk tidsgrensen (timeout) hvis den trenger mer tid.'
  stuck: 'Koden var fortsatt opptatt etter {{limit}} ms og måtte stoppes. Se etter en evig løkke, eller øk tidsgrensen (timeout).'
  neverSettles: Koden venter på noe som ikke lenger kan skje.
  exit: 'Koden kalte {{call}}.'
  killed: 'Prosessen ble drept av {{signal}} mens denne koden kjørte.'
  crashed: 'Prosessen avsluttet med status {{code}} mens denne koden kjørte.'
  memory: Prosessen gikk tom for minne mens denne koden kjørte.
  uncleanExit: 'Etter {{file}} avsluttet ikke prosessen normalt. Se på koden som kjører ved avslutning.'
  groupFailed: 'Testen ble ikke kjørt, fordi gruppen feilet i {{at}}.'
  failingPassed: Testen er merket .failing, men besto. Fjern merket hvis feilen er rettet.
  focusInCi: Denne testen har fokus, og det ville skjult de andre i CI. Fjern fokuset, eller bruk --allow-only.

note:
  unassertive: 'Uten sjekk: testen kjørte, men sjekket ingenting.'
  strict: Med --strict feiler kjøringen også på tester som venter eller er uten sjekk.
  inBeforeEach: Det skjedde i «before each».
  inAfterEach: Det skjedde i «after each».
  inBeforeAll: Det skjedde i «before all».
  inAfterAll: Det skjedde i «after all».
  uncaught: Feilen ble kastet i en callback, der ingenting kunne fange den.
  unhandled: Feilen kommer fra et avvist promise som ingenting ventet på.
  late: Det skjedde etter at denne koden var ferdig.
  lateFrom: 'Årsaken var «{{case}}» i {{file}}.'
  sharedCrash: Flere tester kjørte samtidig, og hver av dem kan være årsaken.
  notListed: 'Testen må kaste {{expected}}.'
  useToEqual: De to ser like ut, men er ikke samme objekt. Bruk toEqual for å sammenligne innholdet.
  didYouMean: 'Mente du {{suggestion}}?'
  called: '{{name}} ble kalt.'
  outputCut: Utskriften ble kuttet etter 1 MiB.
  reportsCut: Bare de første 1 000 meldingene fra spioner vises.
  timersLeft_one: '{{count}} tidtaker som denne koden startet, ventet fortsatt da filen var ferdig.'
  timersLeft_other: '{{count}} tidtakere som denne koden startet, ventet fortsatt da filen var ferdig.'
  undeclaredInDocument: 'Ingen blokk frem til hit deklarerer {{name}}.'
  earlierBlock: 'Denne blokken feiler bare fordi blokken på linje {{line}} feilet. Den skulle ha deklarert {{name}}.'
  fragment: 'Hvis blokken er et utdrag som ikke skal kjøres, åpner du den med «{{fence}}».'
  meantToThrow: Hvis feilen er tilsiktet, skriv // throws etter setningen, alene eller med én klasse, streng eller RegExp.
  updated: 'Det forventede resultatet på linje {{line}} ble oppdatert.'
  notUpdated: Det ble ikke oppdatert, fordi det ikke finnes ett entydig resultat å skrive i stedet.
  changedMeanwhile: Det ble ikke oppdatert, fordi filen ble endret under kjøringen.

page:
  noCase: Denne siden har ingen tester. Legg til en overskrift som «## it legger sammen 1 og 2».
  noTest: Dette skriptet definerer ingen tester.
  noSpace: 'Markdown leser ikke denne linjen som en overskrift. Skriv «{{heading}}», med mellomrom.'
  slip: 'Overskriften har formen til en test, men «{{word}}» er ikke et nøkkelord. Mente du «{{keyword}}»?'
  unknownModifier: 'Modifikatoren .{{name}} finnes ikke. Modifikatorene er {{known}}.'
  openFence: 'Denne blokken lukkes aldri og sluker det som følger. Lukk den med {{fence}} på en egen linje.'
  fenceInFence: 'Denne blokken er fortsatt åpen når en ny åpnes på linje {{line}}. Lukk den med {{fence}}, eller gi den et lengre skilletegn enn den indre.'
  openComment: Denne kommentaren lukkes aldri og skjuler det som følger. Lukk den med -->.
  swallowed: 'HTML-koden på linje {{line}} sluker denne linjen, så den ville aldri blitt kjørt. Sett en tom linje foran.'

value:
  decimalComma: '{{written}} er ikke et tall på denne sidens språk. Skriv {{number}} for ett tall eller {{list}} for to, eller bruk anførselstegn for tekst.'
  commas: '{{written}} er ikke et tall på denne sidens språk, der tall skrives som {{number}}. Skriv {{list}} for flere tall, eller bruk anførselstegn for tekst.'
  castFailed: 'Ekstraktoren «{{name}}» kunne ikke lese denne teksten: {{reason}}'

row:
  noColumn: 'Tabellen har ingen kolonne som heter «{{name}}». Rett navnet, eller skriv \$ for et dollartegn.'
  noTable: Overskriften er merket .each, men har ingen tabell. Legg til en, eller fjern merket.
  noRows: Tabellen har ingen rader, så ingenting ville blitt kjørt. Legg til en rad.
  tooManyCells: Raden har flere celler enn tabellen har kolonner. Skriv \| for en loddrett strek i en celle.
  outsideTable: Raden hører ikke til noen tabell og ville aldri blitt kjørt. Ikke ha noe mellom radene, og gi streklinjen like mange celler som overskriftsraden.
  repeatedColumn: 'Tabellen har to kolonner som heter «{{name}}». Gi den ene et nytt navn.'
  splitColumns: Ikke alle kolonnene som overskriften nevner, finnes i denne tabellen. Ta med alle i hver tabell.

block:
  syntax: Blokken har en syntaksfeil. Rett den, eller skriv «ignore» etter blokkens språk hvis den ikke skal kjøres.
  needsBeforeEach: '{{name}} er deklarert under «before each» og finnes bare mens en test kjører. Flytt også denne koden under «before each».'

module:
  missing: 'Fant ikke modulen {{name}}. Sjekk stien, eller installer pakken.'
  missingSubject: 'Fant ikke testobjektet {{name}}. Stien regnes fra mappen til denne filen.'
  noExport: '{{module}} eksporterer ingenting som heter {{name}}.'

misuse:
  outsideRun: '{{name}} virker bare mens specpage kjører en side eller et skript.'
  insideCase: '{{name}} kan ikke kalles i en test som kjører. Flytt kallet til en gruppe.'
  groupAsCase: 'En gruppe uten tester er selv en test. Skal en funksjon fra en modul legge til tester, må du kalle den inne i describe(…).'
  insideHook: '{{name}} kan ikke kalles i en hook. Flytt kallet til en gruppe.'
  hookWithoutCase: Denne hooken ville aldri kjørt, fordi gruppen ikke har noen test. Legg til en test, eller fjern hooken.
  tooLate: '{{name}} ble kalt etter at gruppen var satt opp. Gjør kallet uten å vente på en callback.'
  wantsTitle: 'Det første argumentet til {{name}} må være en tittel.'
  wantsFunction: '{{name}} trenger en funksjon, men fikk {{value}}.'
  wantsError: '{{name}} tar klasser, tekster, regulære uttrykk og objekter, men fikk {{value}}.'
  expectArguments: expect tar bare én verdi. Gi den forventede til en matcher, som i expect(a).toBe(b).
  todoWithFunction: '{{name}} tar bare en tittel. Bruk .skip for å hindre at en funksjon kjøres.'
  asyncGroup: Funksjonen til en gruppe kan ikke være asynkron. Flytt ventingen til beforeAll.
  doneAndPromise: Funksjonen tar done og returnerer også et promise. Bruk bare én av delene.
  doneTwice: done ble kalt mer enn én gang.
  eachTable: .each tar en array, en tagget mal eller en overskriftsrad som "a | b" fulgt av rader.
  eachEmpty: Tabellen til .each har ingen rader, så ingenting ville blitt kjørt.
  eachWidth: 'Hver rad i tabellen trenger én verdi for hver av kolonnene {{header}}.'
  extractor: extractor tar et objekt med name, et regulært uttrykk som pattern og en funksjon som cast.
  noMethod: '{{name}} fant ingen metode som heter {{method}} på dette objektet.'
  readOnly: '{{name}} kan ikke erstatte {{method}}, fordi objektet er skrivebeskyttet.'
  noSnapshots: 'Snapshots støttes ikke, så {{name}} kan ikke brukes. Sammenlign med en verdi, eller bruk en pil og --update.'
  noModuleMocks: 'Mocking av moduler støttes ikke, så {{name}} kan ikke brukes. Send inn avhengigheten, eller bruk jest.spyOn på et objekt.'
  notOffered: '{{name}} støttes ikke.'

file:
  unreadable: 'Kunne ikke lese {{file}}.'
  unwritable: 'Kunne ikke skrive {{file}}.'
  tooLarge: '{{file}} er større enn grensen på 16 MiB. Del den opp.'
  tooDeep: 'Dette er nøstet dypere enn grensen på {{limit}} nivåer.'
  encoding: '{{file}} er ikke gyldig tekst: tegnkodingen er verken UTF-8 eller UTF-16 med BOM. Lagre den som UTF-8.'
  scriptEncoding: '{{file}} er lagret som UTF-16, en tegnkoding som Node ikke kan kjøre. Lagre den som UTF-8.'
  yaml: Dette er ikke gyldig YAML eller JSON. Sjekk anførselstegn, parenteser og innrykk.
  json: Dette er ikke gyldig JSON. Sjekk anførselstegn, kommaer og parenteser.
  aliases: Aliasene i denne YAML-filen utvides forbi grensen. Skriv ut verdiene.
  repeatedKey: Denne nøkkelen står to ganger. Fjern den ene.
  notMap: 'Her skal det stå oppføringer på formen «nøkkel: verdi».'

table:
  noTable: Fant ingen oversettelsestabell her. Den trenger en overskriftsrad, så en rad som | --- | --- | og så oversettelsene.
  notText: Denne oppføringen er ikke ren tekst. Sett nøkkelen og oversettelsen i anførselstegn.
  unknownPlaceholder: '{{placeholder}} står ikke for noen verdi i «{{shape}}».'
  brokenPlural: 'Dette flertallsuttrykket er ugyldig. Skriv det som {1, plural, one {…} other {…} }.'
  noOther: Flertallsuttrykket mangler formen «other», som alltid må være med.
  unknownForm: '«{{form}}» er ikke en flertallsform i dette språket. Formene er {{known}}.'
  missing: '«{{key}}» har ingen oversettelse i {{file}}.'
  duplicate: '«{{key}}» har allerede en rad på linje {{line}}. Fjern den ene.'
  unused: 'Ingenting ser ut til å bruke raden «{{key}}».'
  leftOut: 'Oversettelsen utelater {{placeholder}}.'
  passedOver: Dette er bare en advarsel. Tekster uten gyldig oversettelse vises slik de er skrevet.
  notExtended: 'Ingen rader ble lagt til i {{file}}, fordi de ikke kunne leses igjen. Rett filen, og prøv på nytt.'

results:
  truncated: '{{file}} er avkuttet eller skadet. Kjør testene på nytt for å få en hel resultatfil.'
  foreign: '{{file}} er ikke en resultatfil fra specpage. Lag en med --reporter json=FILE.'
  newer: '{{file}} har versjon {{version}} av resultatformatet, som krever en nyere specpage.'
  missingShard: 'Resultatene for del {{shard}} mangler.'
  repeatedShard: 'Resultatene for del {{shard}} ble oppgitt mer enn én gang.'
  mixedShards: Disse delene kommer ikke fra samme kjøring.

option:
  unknown: 'Det finnes ingen innstilling som heter {{name}}.'
  unknownReporter: 'Det finnes ikke noe rapportformat som heter {{name}}. Formatene er {{known}}.'
  unreadFile: '{{file}} blir ikke lest. Flytt innstillingene til specpage.config.yaml.'
  sameFile: 'To rapporter ville blitt skrevet til {{file}}. Gi dem hver sin fil.'
  overwritesInput: 'Rapporten ville overskrevet {{file}}, som er en del av denne kjøringen. Velg en annen fil til rapporten.'
  wantsBoolean: '{{name}} må være true eller false.'
  wantsCount: '{{name}} må være et heltall på minst 1.'
  wantsMilliseconds: '{{name}} må være et antall millisekunder, for eksempel 5000.'
  wantsPort: '{{name}} må være et portnummer fra 0 til 65535.'
  wantsLanguage: '{{name}} må være en språkkode, for eksempel de eller pt-BR.'
  wantsShard: '{{name}} må angi én del av flere, for eksempel 2/4.'
  wantsText: '{{name}} må være en tekst.'
  wantsTexts: '{{name}} må være en tekst eller en liste med tekster.'
  wantsAliases: '{{name}} må angi flere ord for nøkkelord, for eksempel «it: [scenario]».'

cli:
  unknownFlag: 'Denne kommandoen har ikke flagget {{name}}. Se --help.'
  missingValue: '{{name}} trenger en verdi.'
  noSuchPath: 'Fant ingenting i {{path}}.'
  emptyFolder: 'Mappen {{path}} har ingen *.spec.md-side. Oppgi navn eller bruk et glob-mønster for å kjøre andre filer i den.'
  noLanguage: Oppgi språkene det skal oversettes til, for eksempel --lang de,uk.
  noResults: Oppgi resultatfilene som skal leses, for eksempel specpage report run.json.
  created: 'Opprettet {{file}}'
  kept: 'Beholdt {{file}}, som finnes fra før'
  nextStep: Kjør nå «npx specpage», og «npx specpage --lang de» for en rapport på tysk.
  rowsAdded_one: 'La til {{count}} rad i {{file}}'
  rowsAdded_other: 'La til {{count}} rader i {{file}}'
  noRowsAdded: 'Tabellene for {{lang}} har allerede alle radene.'
  tablesWhole: 'Tabellene for {{lang}} er komplette.'
  tablesWrong_one: 'Tabellene for {{lang}} har {{count}} problem.'
  tablesWrong_other: 'Tabellene for {{lang}} har {{count}} problemer.'

wiki:
  overview: Oversikt
  pages: Sider
  allPages: Alle sider
  contents: På denne siden
  previous: Forrige side
  next: Neste side
  backlinks: Sider som lenker hit
  skip: Hopp til innholdet
  search: Søk
  noMatch: Ingen treff.
  onlyFailures: Bare feil
  language: Språk
  theme: Bytt mellom lyst og mørkt
  failing: Feiler
  pending: Venter
  good: I orden
  untested: Ikke testet
  notRun: ikke kjørt
  result: Resultat
  output: Utskrift
  source: Kildekode
  brokenLink: brutt lenke
  ranAt: 'Siste kjøring: {{time}}'
  translations: Oversettelser
  translated: '{{share}} oversatt'
  coverage: 'Beskrivelser: {{done}} av {{total}}'
  edit: Rediger
  translate: Oversett
  newPage: Ny side
  create: Opprett siden
  try: Prøv
  save: Lagre
  cancel: Avbryt
  preview: Forhåndsvisning
  tryHint: Prøv siden for å se resultatene her. Ingenting lagres når du prøver.
  original: Original
  missing: ikke oversatt ennå
  sameLanguage: Denne siden er skrevet på dette språket. Velg et annet å oversette den til.
  badRow: 'Oversettelsen av «{{key}}» kan ikke brukes. {{reason}}'
  conflict: Filen er endret etter at du åpnet den, så ingenting ble lagret. Teksten din er her fortsatt.
  onDisk: Vis det som er lagret nå
  overwrite: Overskriv med min versjon
  running: Kjører …
  offline: Får ikke kontakt med serveren.
  unavailable: Dette kan ikke vises
  notEditable: '{{file}} kan ikke redigeres her. Wikien skriver bare sine egne sider og oversettelsestabeller i prosjektet.'
  refused: Forespørselen ble avvist. Åpne hele adressen som specpage serve skrev ut.
  badRequest: Serveren forstår ikke denne forespørselen.
  built: 'Nettstedet begynner på {{file}}'
  foreignFile: 'specpage har ikke skrevet {{file}} og erstatter den ikke. Flytt den, eller velg en annen mappe med --out.'
  serving: Wikien ligger på denne adressen. Hold den for deg selv, for den gir tilgang til å kjøre kode. Trykk Ctrl+C for å avslutte.
  noServer: Serveren kunne ikke startes.

help:
  usage: 'Bruk: specpage [kommando] [flagg] [stier…]'
  commandUsage: 'Bruk: specpage {{command}} [flagg] [stier…]'
  commands: 'Kommandoer:'
  options: 'Flagg:'

command:
  run: Kjører Markdown-sider og skript som tester. Uten sti kjøres alle *.spec.md.
  list: Viser hver test med form, verdier og hvor koden står.
  init: Lager en første side, modulen til den og en tysk tabell.
  translate: Legger til radene som mangler i oversettelsestabellene, eller sjekker dem.
  build: Kjører sidene og skriver dem som et statisk nettsted, merket med resultatene.
  serve: Viser dette nettstedet direkte, med redigering av sider og oversettelser.
  report: Slår sammen lagrede kjøringer og viser dem i valgfritt format og språk.

flag:
  lang: Bruk dette språket, for eksempel de eller pt-BR.
  translations: Les felles oversettelsestabeller fra denne mappen.
  messages: Les nye eller endrede specpage-meldinger fra denne mappen.
  reporter: Rapporter som pretty, tap, outline, junit, github eller json. Legg til =FILE for å lagre.
  verbose: Vis også testene på sider som består.
  strict: La også tester som venter eller er uten sjekk, gi feil.
  grep: Kjør bare testene som har denne teksten eller passer med dette /mønsteret/.
  tag: Kjør bare testene med denne taggen, eller med !tagg dem uten.
  bail: Stopp ved første feil.
  watch: Kjør på nytt det en endring påvirker.
  update: Skriv om piler og output-blokker som feiler, med det faktiske resultatet.
  shard: Kjør bare denne delen av filene, for eksempel 2/4.
  timeout: Gi hver test så lang tid, 5000 som standard. 0 er ingen grense.
  setup: Last denne modulen før filene.
  workers: Bruk så mange prosesser.
  isolate: Gi hver side sin egen prosess.
  inProcess: Ikke bruk arbeidsprosesser, for feilsøking.
  allowOnly: Tillat tester med fokus i CI.
  maxConcurrency: Kjør høyst så mange samtidige tester om gangen, 5 som standard.
  check: Ikke skriv noe, og gi feil hvis en rad mangler eller er gal.
  prose: Ta med avsnitt og vanlige overskrifter.
  out: Skriv nettstedet til denne mappen, site som standard.
  port: Lytt på denne porten, 4280 som standard, eller på en ledig hvis den er opptatt.
  help: Vis denne hjelpen.
  version: Vis versjonen.
