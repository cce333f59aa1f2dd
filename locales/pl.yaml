# Polish. Model-written; corrections are welcome.

keywords:
  top: [świat]
  describe: [opisz]
  context: [kontekst]
  it: [przypadek]
  beforeEach: [przed każdym]
  afterEach: [po każdym]
  beforeAll: [przed wszystkimi]
  afterAll: [po wszystkich]

status:
  pass: zaliczony
  unassertive: bez asercji
  fail: niezaliczony
  error: błąd
  pending: oczekujący
  skip: pominięty

count:
  cases_one: '{{count}} test'
  cases_few: '{{count}} testy'
  cases_many: '{{count}} testów'
  cases_other: '{{count}} testu'
  assertions_one: '{{count}} asercja'
  assertions_few: '{{count}} asercje'
  assertions_many: '{{count}} asercji'
  assertions_other: '{{count}} asercji'
  pass_one: '{{count}} zaliczony'
  pass_few: '{{count}} zaliczone'
  pass_many: '{{count}} zaliczonych'
  pass_other: '{{count}} zaliczonego'
  unassertive_one: '{{count}} bez asercji'
  unassertive_few: '{{count}} bez asercji'
  unassertive_many: '{{count}} bez asercji'
  unassertive_other: '{{count}} bez asercji'
  fail_one: '{{count}} niezaliczony'
  fail_few: '{{count}} niezaliczone'
  fail_many: '{{count}} niezaliczonych'
  fail_other: '{{count}} niezaliczonego'
  error_one: '{{count}} błąd'
  error_few: '{{count}} błędy'
  error_many: '{{count}} błędów'
  error_other: '{{count}} błędu'
  pending_one: '{{count}} oczekujący'
  pending_few: '{{count}} oczekujące'
  pending_many: '{{count}} oczekujących'
  pending_other: '{{count}} oczekującego'
  skip_one: '{{count}} pominięty'
  skip_few: '{{count}} pominięte'
  skip_many: '{{count}} pominiętych'
  skip_other: '{{count}} pominiętego'
  otherProblems_one: '{{count}} problem poza testami'
  otherProblems_few: '{{count}} problemy poza testami'
  otherProblems_many: '{{count}} problemów poza testami'
  otherProblems_other: '{{count}} problemu poza testami'

label:
  expected: Oczekiwano
  notExpected: Nie oczekiwano
  received: Otrzymano
  caseAt: 'Test znajduje się w {{at}}.'
  codeAt: 'kod: {{at}}'
  shape: 'szablon: {{shape}}'
  values: 'wartości: {{values}}'
  milliseconds: '{{time}} ms'
  warning: 'Ostrzeżenie: {{text}}'

run:
  progress: 'Pliki: {{done}} z {{total}}'
  nothingFound: Nie znaleziono żadnego testu. Nazwij stronę *.spec.md, sprawdź ścieżki i filtry albo zacznij od specpage init.
  nothingRan: Żaden test nie wykonał kodu, więc to uruchomienie niczego nie dowodzi.
  interrupted: Uruchomienie przerwano. Raport obejmuje tylko zakończone testy.
  bailed: Uruchomienie zatrzymano po pierwszym niepowodzeniu.
  noWorker: Nie udało się uruchomić procesu roboczego. Sprawdź, czy można zapisywać w folderze tymczasowym, albo użyj --in-process.
  watching: Oczekiwanie na zmiany. Naciśnij Ctrl+C, aby zakończyć.
  stillFailing_one: '{{count}} inny plik nadal nie przechodzi.'
  stillFailing_few: '{{count}} inne pliki nadal nie przechodzą.'
  stillFailing_many: '{{count}} innych plików nadal nie przechodzi.'
  stillFailing_other: '{{count}} innego pliku nadal nie przechodzi.'

reason:
  noCode: Nie ma bloku kodu.
  noShape: 'Nie ma bloku kodu, a żaden nagłówek z kodem nie ma takiego szablonu. Najbliższy to „{{shape}}” w wierszu {{line}}.'
  hardCoded: 'Kod dla „{{shape}}” w wierszu {{line}} nie odczytuje wartości {{value}}, która tutaj jest inna, więc nie został użyty ponownie.'
  emptyGroup: Nie ma testów ani bloku kodu.
  noFunction: Nie ma funkcji.
  noBlocks: Dokument nie ma bloku JavaScript ani TypeScript.
  outOfFocus: Fokus ma inny test.

check:
  equal: Wartość różni się od oczekiwanej.
  notEqual: Wartość powinna być inna.
  defined: Wartością nie powinno być undefined.
  undefined: Wartością powinno być undefined.
  truthy: Wartość powinna być traktowana jako prawda.
  falsy: Wartość powinna być traktowana jako fałsz.
  close: Liczba nie jest dość bliska oczekiwanej.
  notClose: Liczba nie powinna być tak bliska podanej.
  greater: Wartość powinna być większa od oczekiwanej.
  atLeast: Wartość powinna być nie mniejsza od oczekiwanej.
  less: Wartość powinna być mniejsza od oczekiwanej.
  atMost: Wartość powinna być nie większa od oczekiwanej.
  instance: Wartość nie jest instancją oczekiwanej klasy.
  notInstance: Wartość nie powinna być instancją tej klasy.
  contain: Wartość nie zawiera oczekiwanego elementu.
  notContain: Wartość nie powinna zawierać tego elementu.
  length: Wartość nie ma oczekiwanej długości.
  notLength: Wartość nie powinna mieć tej długości.
  property: Obiekt nie ma oczekiwanej właściwości albo ma ona inną wartość.
  notProperty: Obiekt nie powinien mieć tej właściwości.
  match: Tekst nie pasuje do oczekiwanego wzorca.
  notMatch: Tekst nie powinien pasować do tego wzorca.
  subset: Obiekt nie ma wszystkich oczekiwanych właściwości.
  notSubset: Obiekt nie powinien mieć wszystkich tych właściwości.
  throwAny: Kod powinien był rzucić błąd, ale tego nie zrobił.
  throw: Kod rzucił inny błąd niż oczekiwany.
  notThrow: Kod nie powinien był rzucić tego błędu.
  resolve: Obietnica powinna była zostać spełniona, ale została odrzucona.
  reject: Obietnica nie została odrzucona zgodnie z oczekiwaniem.
  promise: Wartość powinna być obietnicą (Promise).
  called: Funkcja nie została wywołana.
  notCalled: Funkcja nie powinna była zostać wywołana.
  calledTimes: Funkcja nie została wywołana oczekiwaną liczbę razy.
  notCalledTimes: Funkcja nie powinna była zostać wywołana tyle razy.
  calledWith: Funkcja nie została wywołana z oczekiwanymi argumentami.
  notCalledWith: Funkcja nie powinna była zostać wywołana z tymi argumentami.
  returned: Funkcja nie zwróciła wyniku.
  notReturned: Funkcja nie powinna była zwrócić wyniku.
  returnedTimes: Funkcja nie zwróciła wyniku oczekiwaną liczbę razy.
  notReturnedTimes: Funkcja nie powinna była zwrócić wyniku tyle razy.
  returnedWith: Funkcja nie zwróciła oczekiwanej wartości.
  notReturnedWith: Funkcja nie powinna była zwrócić tej wartości.
  unusable: 'Nie można użyć {{name}} z wartościami tych typów.'
  failed: Sprawdzenie się nie powiodło.
  assertionCount: Test nie wykonał zapowiedzianej liczby asercji.
  notAwaited: 'Nic nie czekało na sprawdzenie z {{name}}, więc nie mogło ono wpłynąć na wynik testu. Dodaj przed nim await.'

graph:
  failed: 'Graf „{{name}}” nie jest spełniony dla {{values}}.'
  failedUnnamed: 'Graf nie jest spełniony dla {{values}}.'
  unfit: '{{name}} nie może przekształcić tej wartości.'
  noValues: '{{name}} nie ma wartości do porównania.'
  noList: Proces musi zwracać tablicę wartości.
  promise: 'Wynikiem w {{name}} jest obietnica, a graf nie może czekać. Przed sprawdzeniem poczekaj na wartość za pomocą await.'
  wrongArgument: '{{name}} nie przyjmuje {{value}} jako argumentu.'
  tainted: 'Wywołanie {{name}} skaziłoby graf, czego zabrania Expect.strictTaint.'
  detached: 'Wywołano {{name}} bez grafu. Użyj wywołania metody albo przekaż sam graf.'

telescope:
  blank: 'Wartość {{value}} powinna być równa null, undefined lub pustemu ciągowi.'
  notBlank: 'Wartość {{value}} nie powinna być równa null, undefined ani pustemu ciągowi.'
  empty: 'Wartość {{value}} powinna być pusta.'
  notEmpty: 'Wartość {{value}} nie powinna być pusta.'
  equal: 'Wartość {{value}} powinna być równa {{other}}.'
  notEqual: 'Wartość {{value}} nie powinna być równa {{other}}.'
  error: 'Funkcja {{value}} powinna rzucić błąd, ale żadnego nie rzuciła.'
  notError: 'Funkcja {{value}} nie powinna rzucić błędu, ale rzuciła {{error}}.'
  isFalse: 'Wartość {{value}} powinna być równa false.'
  notFalse: 'Wartość {{value}} nie powinna być równa false.'
  greaterThan: 'Wartość {{value}} powinna być większa niż {{other}}.'
  notGreaterThan: 'Wartość {{value}} nie powinna być większa niż {{other}}.'
  gte: 'Wartość {{value}} powinna być większa lub równa {{other}}.'
  notGte: 'Wartość {{value}} nie powinna być większa ani równa {{other}}.'
  lessThan: 'Wartość {{value}} powinna być mniejsza niż {{other}}.'
  notLessThan: 'Wartość {{value}} nie powinna być mniejsza niż {{other}}.'
  lte: 'Wartość {{value}} powinna być mniejsza lub równa {{other}}.'
  notLte: 'Wartość {{value}} nie powinna być mniejsza ani równa {{other}}.'
  match: 'Tekst {{other}} powinien pasować do wzorca {{value}}.'
  notMatch: 'Tekst {{other}} nie powinien pasować do wzorca {{value}}.'
  nil: 'Wartość {{value}} powinna być równa null lub undefined.'
  notNil: 'Wartość {{value}} nie powinna być równa null ani undefined.'
  isTrue: 'Wartość {{value}} powinna być równa true.'
  notTrue: 'Wartość {{value}} nie powinna być równa true.'
  type: 'Wartość {{value}} powinna być typu {{type}}.'
  notType: 'Wartość {{value}} nie powinna być typu {{type}}.'
  opposite: 'Oczekiwano przeciwieństwa tego warunku: {{claim}}'
  wrongDefinition: 'makeAssertion przyjmuje nazwę, np. longer_than, komunikat i funkcję, a przekazano {{value}}.'

arrow:
  mismatch: Wartość różni się od podanej po strzałce.
  output: Blok nie wypisał tego, co pokazuje blok output.
  unreached: Kod nie dotarł do tego komentarza, więc go nie sprawdzono.
  orphaned: Ta strzałka nie stoi po żadnej wartości. Umieść ją w wierszu z wyrażeniem lub deklaracją albo w następnym.
  varies: Kod dociera do tej strzałki z różnymi wartościami, więc żadna pojedyncza wartość nie jest poprawna.
  promise: Wartość jest obietnicą. Dodaj przed nią await, aby sprawdzić jej wynik.

problem:
  threw: 'Kod rzucił {{name}}: {{message}}'
  threwValue: 'Kod rzucił wartość {{value}}, która nie jest obiektem błędu.'
  undeclared: 'Dla tego kodu nie zadeklarowano nazwy {{name}}. Zadeklaruj ją tutaj, w grupie wyżej albo pod „before each”.'
  timeout: 'Kod nie zakończył się w ciągu {{limit}} ms. Jeśli potrzebuje więcej czasu, zwiększ jego timeout.'
  stuck: 'Po {{limit}} ms kod nadal działał i trzeba było go zatrzymać. Poszukaj nieskończonej pętli albo zwiększ jego timeout.'
  neverSettles: Kod czeka na coś, co nie może już nastąpić.
  exit: 'Kod wywołał {{call}}.'
  killed: 'Podczas wykonywania tego kodu proces został zabity sygnałem {{signal}}.'
  crashed: 'Podczas wykonywania tego kodu proces zakończył się ze statusem {{code}}.'
  memory: Podczas wykonywania tego kodu procesowi zabrakło pamięci.
  uncleanExit: 'Po pliku {{file}} proces nie zakończył się poprawnie. Sprawdź jego procedury obsługi wyjścia.'
  groupFailed: 'Test nie został uruchomiony, bo jego grupa zawiodła w {{at}}.'
  failingPassed: Test jest oznaczony jako .failing, ale przeszedł. Usuń oznaczenie, jeśli błąd naprawiono.
  focusInCi: Ten test ma fokus, co w CI ukryłoby pozostałe. Usuń fokus albo podaj --allow-only.

note:
  unassertive: 'Bez asercji: test się wykonał, ale niczego nie sprawdził.'
  strict: Z --strict testy oczekujące i bez asercji oznaczają niepowodzenie.
  inBeforeEach: Stało się to w „before each”.
  inAfterEach: Stało się to w „after each”.
  inBeforeAll: Stało się to w „before all”.
  inAfterAll: Stało się to w „after all”.
  uncaught: Błąd rzucono w callbacku, gdzie nic nie mogło go przechwycić.
  unhandled: Błąd pochodzi z odrzuconej obietnicy, na którą nic nie czekało.
  late: Stało się to po zakończeniu tego kodu.
  lateFrom: 'Przyczyną jest „{{case}}” w {{file}}.'
  sharedCrash: Kilka testów działało jednocześnie i każdy z nich może być przyczyną.
  notListed: 'Test musi rzucić {{expected}}.'
  useToEqual: Wyglądają tak samo, ale nie są tym samym obiektem. Aby porównać zawartość, użyj toEqual.
  didYouMean: 'Czy chodziło o {{suggestion}}?'
  called: 'Wywołano {{name}}.'
  outputCut: Wyjście obcięto po 1 MiB.
  reportsCut: Pokazano tylko pierwsze 1000 zgłoszeń szpiegów.
  timersLeft_one: '{{count}} timer uruchomiony przez ten kod nadal czekał na końcu pliku.'
  timersLeft_few: '{{count}} timery uruchomione przez ten kod nadal czekały na końcu pliku.'
  timersLeft_many: '{{count}} timerów uruchomionych przez ten kod nadal czekało na końcu pliku.'
  timersLeft_other: '{{count}} timera uruchomionego przez ten kod nadal czekało na końcu pliku.'
  undeclaredInDocument: 'Żaden blok do tego miejsca nie deklaruje {{name}}.'
  earlierBlock: 'Ten blok zawodzi tylko dlatego, że zawiódł blok w wierszu {{line}}, który miał zadeklarować {{name}}.'
  fragment: 'Jeśli ten blok to fragment, którego nie należy uruchamiać, otwórz go przez „{{fence}}”.'
  meantToThrow: Jeśli ten błąd jest zamierzony, napisz po instrukcji // throws, samo albo z jedną klasą, napisem lub wyrażeniem regularnym.
  updated: 'Zaktualizowano oczekiwany wynik w wierszu {{line}}.'
  notUpdated: Nie zaktualizowano, bo nie ma jednego wyniku, który można tu wpisać.
  changedMeanwhile: Nie zaktualizowano, bo plik zmienił się w trakcie uruchomienia.

page:
  noCase: Ta strona nie ma żadnego testu. Dodaj nagłówek, np. „## it dodaje 1 i 2”.
  noTest: Ten skrypt nie definiuje żadnego testu.
  noSpace: 'Markdown nie traktuje tego wiersza jako nagłówka. Napisz „{{heading}}”, ze spacją.'
  slip: 'Ten nagłówek ma szablon testu, ale „{{word}}” nie jest słowem kluczowym. Czy chodziło o „{{keyword}}”?'
  unknownModifier: 'Nie ma modyfikatora .{{name}}. Dostępne modyfikatory: {{known}}.'
  openFence: 'Ten blok nie jest zamknięty, więc pochłania dalszą treść. Zamknij go przez {{fence}} w osobnym wierszu.'
  fenceInFence: 'Ten blok jest wciąż otwarty, gdy w wierszu {{line}} otwiera się następny. Zamknij go przez {{fence}} albo użyj dłuższego ogranicznika niż wewnętrzny.'
  openComment: Ten komentarz nie jest zamknięty, więc ukrywa dalszą treść. Zamknij go przez -->.
  swallowed: 'HTML z wiersza {{line}} pochłania ten wiersz, więc nigdy by się on nie wykonał. Wstaw przed nim pusty wiersz.'

value:
  decimalComma: '{{written}} nie jest liczbą w języku tej strony. Napisz {{number}} dla jednej liczby, {{list}} dla dwóch albo użyj cudzysłowu dla tekstu.'
  commas: '{{written}} nie jest liczbą w języku tej strony, w którym liczby wyglądają jak {{number}}. Napisz {{list}} dla kilku liczb albo użyj cudzysłowu dla tekstu.'
  castFailed: 'Ekstraktor „{{name}}” nie zdołał odczytać tego tekstu: {{reason}}'

row:
  noColumn: 'Tabela nie ma kolumny „{{name}}”. Popraw nazwę albo napisz \$, aby uzyskać znak dolara.'
  noTable: Ten nagłówek jest oznaczony jako .each, ale nie ma tabeli. Dodaj ją albo usuń oznaczenie.
  noRows: Ta tabela nie ma wierszy, więc nic by się nie wykonało. Dodaj wiersz.
  tooManyCells: Ten wiersz ma więcej komórek, niż tabela ma kolumn. Napisz \|, aby uzyskać kreskę w komórce.
  outsideTable: Ten wiersz nie należy do żadnej tabeli, więc nigdy by się nie wykonał. Nie zostawiaj niczego między wierszami, a linii z kresek daj tyle komórek, ile ma nagłówek.
  repeatedColumn: 'Tabela ma dwie kolumny „{{name}}”. Zmień nazwę jednej z nich.'
  splitColumns: W tej tabeli nie ma wszystkich kolumn wymienionych w nagłówku. Umieść wszystkie w każdej tabeli.

block:
  syntax: Ten blok ma błąd składni. Popraw go albo dopisz „ignore” po nazwie języka, jeśli blok nie ma być uruchamiany.
  needsBeforeEach: '{{name}} zadeklarowano pod „before each”, więc istnieje tylko w trakcie testu. Przenieś także ten kod pod „before each”.'

module:
  missing: 'Nie znaleziono modułu {{name}}. Sprawdź ścieżkę albo zainstaluj pakiet.'
  missingSubject: 'Nie znaleziono testowanego modułu {{name}}. Ścieżka liczy się od folderu tego pliku.'
  noExport: '{{module}} nie eksportuje nazwy {{name}}.'

misuse:
  outsideRun: '{{name}} działa tylko wtedy, gdy specpage wykonuje stronę lub skrypt.'
  insideCase: 'Nie można wywołać {{name}} wewnątrz trwającego testu. Przenieś wywołanie do grupy.'
  groupAsCase: 'Grupa bez testów sama jest testem. Aby funkcja z modułu mogła dodać testy, wywołaj ją wewnątrz describe(…).'
  insideHook: 'Nie można wywołać {{name}} wewnątrz hooka. Przenieś wywołanie do grupy.'
  hookWithoutCase: Ten hook nigdy się nie wykona, bo jego grupa nie ma testów. Dodaj test albo usuń hook.
  tooLate: 'Wywołano {{name}} już po przygotowaniu grupy. Wywołaj bez czekania na callback.'
  wantsTitle: 'Pierwszym argumentem {{name}} musi być tytuł.'
  wantsFunction: '{{name}} wymaga funkcji, a otrzymano {{value}}.'
  wantsError: '{{name}} przyjmuje klasy, teksty, wyrażenia regularne i obiekty, a otrzymano {{value}}.'
  expectArguments: expect przyjmuje tylko jedną wartość. Oczekiwaną przekaż do matchera, jak w expect(a).toBe(b).
  todoWithFunction: '{{name}} przyjmuje tylko tytuł. Użyj .skip, aby funkcja się nie wykonała.'
  asyncGroup: Funkcja grupy nie może być asynchroniczna. Przenieś oczekiwanie do beforeAll.
  doneAndPromise: Ta funkcja przyjmuje done i zarazem zwraca obietnicę. Użyj tylko jednego z nich.
  doneTwice: Wywołano done więcej niż raz.
  eachTable: .each przyjmuje tablicę, szablon z tagiem albo nagłówek, np. "a | b", a po nim wiersze.
  eachEmpty: Tabela dla .each nie ma wierszy, więc nic by się nie wykonało.
  eachWidth: 'Każdy wiersz tej tabeli musi mieć po jednej wartości dla kolumn {{header}}.'
  extractor: extractor przyjmuje obiekt z polem name, wyrażeniem regularnym w pattern i funkcją w cast.
  noMethod: '{{name}} nie znajduje w tym obiekcie metody {{method}}.'
  readOnly: '{{name}} nie może zastąpić {{method}}, bo obiekt jest tylko do odczytu.'
  noSnapshots: 'Snapshoty nie są obsługiwane, więc nie można użyć {{name}}. Porównaj z wartością albo użyj strzałki i --update.'
  noModuleMocks: 'Mocki modułów nie są obsługiwane, więc nie można użyć {{name}}. Wstrzyknij zależność albo użyj jest.spyOn na obiekcie.'
  notOffered: 'Brak obsługi {{name}}.'

file:
  unreadable: 'Nie udało się odczytać {{file}}.'
  unwritable: 'Nie udało się zapisać {{file}}.'
  tooLarge: 'Plik {{file}} przekracza limit 16 MiB. Podziel go.'
  tooDeep: 'Zagnieżdżenie przekracza limit poziomów, który wynosi {{limit}}.'
  encoding: 'Plik {{file}} nie jest poprawnym tekstem: jego kodowanie to ani UTF-8, ani UTF-16 z BOM. Zapisz go jako UTF-8.'
  scriptEncoding: 'Plik {{file}} zapisano w kodowaniu UTF-16, którego Node nie uruchomi. Zapisz go jako UTF-8.'
  yaml: To nie jest poprawny YAML ani JSON. Sprawdź cudzysłowy, nawiasy i wcięcia.
  json: To nie jest poprawny JSON. Sprawdź cudzysłowy, przecinki i nawiasy.
  aliases: Aliasy w tym pliku YAML rozwijają się ponad limit. Wpisz wartości wprost.
  repeatedKey: Ten klucz występuje dwa razy. Usuń jeden.
  notMap: 'Tu powinna być mapa wpisów w postaci „klucz: wartość”.'

table:
  noTable: Nie znaleziono tu tabeli tłumaczeń. Potrzebny jest wiersz nagłówka, potem wiersz typu | --- | --- |, a potem tłumaczenia.
  notText: Ten wpis nie jest zwykłym tekstem. Ujmij klucz i tłumaczenie w cudzysłowy.
  unknownPlaceholder: '{{placeholder}} nie odpowiada żadnej wartości w „{{shape}}”.'
  brokenPlural: 'Ten zapis liczby mnogiej jest błędny. Zapisz go jako {1, plural, one {…} other {…} }.'
  noOther: W tym zapisie liczby mnogiej brakuje formy „other”, która jest zawsze wymagana.
  unknownForm: '„{{form}}” nie jest formą liczby mnogiej w tym języku. Jego formy to {{known}}.'
  missing: '„{{key}}” nie ma tłumaczenia w {{file}}.'
  duplicate: '„{{key}}” występuje już w wierszu {{line}}. Usuń jeden z wierszy.'
  unused: 'Wygląda na to, że nic nie używa wiersza „{{key}}”.'
  leftOut: 'To tłumaczenie pomija {{placeholder}}.'
  passedOver: To tylko ostrzeżenie. Teksty bez poprawnego tłumaczenia są pokazywane w oryginale.
  notExtended: 'Nie dodano wierszy do {{file}}, bo nie dałoby się ich potem odczytać. Popraw plik i spróbuj ponownie.'

results:
  truncated: 'Plik {{file}} jest ucięty lub uszkodzony. Uruchom testy ponownie, aby uzyskać pełny plik wyników.'
  foreign: '{{file}} nie jest plikiem wyników specpage. Utwórz taki plik przez --reporter json=FILE.'
  newer: 'Plik {{file}} ma format wyników w wersji {{version}}, która wymaga nowszego specpage.'
  missingShard: 'Brakuje wyników części {{shard}}.'
  repeatedShard: 'Wyniki części {{shard}} podano więcej niż raz.'
  mixedShards: Te części nie pochodzą z tego samego uruchomienia.

option:
  unknown: 'Nie ma ustawienia {{name}}.'
  unknownReporter: 'Nie ma formatu raportu {{name}}. Dostępne formaty: {{known}}.'
  unreadFile: 'Plik {{file}} nie jest odczytywany. Przenieś jego ustawienia do specpage.config.yaml.'
  sameFile: 'Dwa raporty trafiłyby do {{file}}. Daj każdemu osobny plik.'
  overwritesInput: 'Raport nadpisałby plik {{file}}, który należy do tego przebiegu. Wybierz dla raportu inny plik.'
  wantsBoolean: '{{name}} musi mieć wartość true albo false.'
  wantsCount: '{{name}} musi być liczbą całkowitą nie mniejszą niż 1.'
  wantsMilliseconds: '{{name}} musi być liczbą milisekund, np. 5000.'
  wantsPort: '{{name}} musi być numerem portu od 0 do 65535.'
  wantsLanguage: '{{name}} musi być kodem języka, np. de lub pt-BR.'
  wantsShard: '{{name}} musi wskazywać jedną z kilku części, np. 2/4.'
  wantsText: '{{name}} musi być tekstem.'
  wantsTexts: '{{name}} musi być tekstem albo listą tekstów.'
  wantsAliases: '{{name}} musi podawać dodatkowe słowa dla słów kluczowych, np. „it: [scenariusz]”.'

cli:
  unknownFlag: 'To polecenie nie ma opcji {{name}}. Zobacz --help.'
  missingValue: '{{name}} wymaga wartości.'
  noSuchPath: 'Niczego nie znaleziono w {{path}}.'
  emptyFolder: 'Folder {{path}} nie zawiera żadnej strony *.spec.md. Aby uruchomić inne pliki z niego, podaj ich nazwy albo wzorzec glob.'
  noLanguage: Podaj języki docelowe, np. --lang de,uk.
  noResults: Podaj pliki wyników do odczytu, np. specpage report run.json.
  created: 'Utworzono {{file}}'
  kept: 'Pozostawiono istniejący plik {{file}}'
  nextStep: Teraz uruchom „npx specpage”, a dla raportu po niemiecku „npx specpage --lang de”.
  rowsAdded_one: 'Dodano {{count}} wiersz do {{file}}'
  rowsAdded_few: 'Dodano {{count}} wiersze do {{file}}'
  rowsAdded_many: 'Dodano {{count}} wierszy do {{file}}'
  rowsAdded_other: 'Dodano {{count}} wiersza do {{file}}'
  noRowsAdded: 'Tabele dla {{lang}} mają już wszystkie wiersze.'
  tablesWhole: 'Tabele dla {{lang}} są kompletne.'
  tablesWrong_one: 'Tabele dla {{lang}} mają {{count}} problem.'
  tablesWrong_few: 'Tabele dla {{lang}} mają {{count}} problemy.'
  tablesWrong_many: 'Tabele dla {{lang}} mają {{count}} problemów.'
  tablesWrong_other: 'Tabele dla {{lang}} mają {{count}} problemu.'

wiki:
  overview: Przegląd
  pages: Strony
  allPages: Wszystkie strony
  contents: Na tej stronie
  previous: Poprzednia strona
  next: Następna strona
  backlinks: Strony linkujące tutaj
  skip: Przejdź do treści
  search: Szukaj
  noMatch: Niczego nie znaleziono.
  onlyFailures: Tylko niepowodzenia
  language: Język
  theme: Przełącz jasny i ciemny motyw
  failing: Z błędami
  pending: Oczekuje
  good: W porządku
  untested: Bez testów
  notRun: nie uruchomiono
  result: Wynik
  output: Wyjście
  source: Kod źródłowy
  brokenLink: martwy link
  ranAt: 'Ostatnie uruchomienie: {{time}}'
  translations: Tłumaczenia
  translated: 'przetłumaczono {{share}}'
  coverage: 'Opisy: {{done}} z {{total}}'
  edit: Edytuj
  translate: Przetłumacz
  newPage: Nowa strona
  create: Utwórz stronę
  try: Wypróbuj
  save: Zapisz
  cancel: Anuluj
  preview: Podgląd
  tryHint: Wypróbuj stronę, aby zobaczyć tu jej wyniki. Próba niczego nie zapisuje.
  original: Oryginał
  missing: jeszcze bez tłumaczenia
  sameLanguage: Ta strona jest napisana w tym języku. Wybierz inny, na który chcesz ją przetłumaczyć.
  badRow: 'Nie można użyć tłumaczenia „{{key}}”. {{reason}}'
  conflict: Plik zmienił się od chwili otwarcia, więc niczego nie zapisano. Twój tekst nadal tu jest.
  onDisk: Pokaż zapisaną wersję
  overwrite: Nadpisz moją wersją
  running: Uruchamianie…
  offline: Brak połączenia z serwerem.
  unavailable: Nie można tego wyświetlić
  notEditable: 'Nie można tu edytować {{file}}. Wiki zapisuje tylko własne strony i tabele tłumaczeń w projekcie.'
  refused: Żądanie zostało odrzucone. Otwórz pełny adres wypisany przez specpage serve.
  badRequest: Serwer nie rozumie tego żądania.
  built: 'Witryna zaczyna się od {{file}}'
  foreignFile: 'specpage nie utworzył pliku {{file}} i go nie zastąpi. Przenieś go albo wskaż inny folder opcją --out.'
  serving: Wiki działa pod tym adresem. Nie udostępniaj go, bo pozwala uruchamiać kod. Naciśnij Ctrl+C, aby zakończyć.
  noServer: Nie udało się uruchomić serwera.

help:
  usage: 'Użycie: specpage [polecenie] [opcje] [ścieżki…]'
  commandUsage: 'Użycie: specpage {{command}} [opcje] [ścieżki…]'
  commands: 'Polecenia:'
  options: 'Opcje:'

command:
  run: Uruchamia strony Markdown i skrypty jako testy. Bez ścieżki uruchamia wszystkie *.spec.md.
  list: Pokazuje każdy test z szablonem, wartościami i miejscem jego kodu.
  init: Tworzy pierwszą stronę, jej moduł i tabelę niemiecką.
  translate: Dodaje brakujące wiersze do tabel tłumaczeń albo je sprawdza.
  build: Uruchamia strony i zapisuje je jako statyczną witrynę z wynikami.
  serve: Udostępnia tę witrynę na żywo, z edytorami stron i tłumaczeń.
  report: Scala zapisane uruchomienia i pokazuje je w dowolnym formacie i języku.

flag:
  lang: Użyj tego języka, np. de lub pt-BR.
  translations: Czytaj wspólne tabele tłumaczeń z tego folderu.
  messages: Czytaj dodatkowe lub zmienione komunikaty specpage z tego folderu.
  reporter: Raportuj jako pretty, tap, outline, junit, github lub json. Dodaj =FILE, aby zapisać raport.
  verbose: Pokaż także testy z zaliczonych stron.
  strict: Uznaj za niepowodzenie także testy oczekujące i bez asercji.
  grep: Uruchom tylko testy z tym tekstem lub pasujące do tego /wzorca/.
  tag: Uruchom tylko testy z tym tagiem, a z !tag tylko te bez niego.
  bail: Zatrzymaj po pierwszym niepowodzeniu.
  watch: Uruchamiaj ponownie to, na co wpływa zmiana.
  update: Zastąp błędne strzałki i bloki output rzeczywistym wynikiem.
  shard: Uruchom tylko tę część plików, np. 2/4.
  timeout: Daj każdemu testowi tyle czasu, domyślnie 5000. 0 oznacza brak limitu.
  setup: Wczytaj ten moduł przed plikami.
  workers: Użyj tylu procesów.
  isolate: Daj każdej stronie osobny proces.
  inProcess: Nie używaj procesów roboczych, na potrzeby debuggera.
  allowOnly: Zezwól na testy z fokusem w CI.
  maxConcurrency: Uruchamiaj naraz najwyżej tyle testów współbieżnych, domyślnie 5.
  check: Niczego nie zapisuj i zgłoś błąd, jeśli wiersza brakuje lub jest błędny.
  prose: Uwzględnij akapity i zwykłe nagłówki.
  out: Zapisz witrynę w tym folderze, domyślnie site.
  port: Nasłuchuj na tym porcie, domyślnie 4280, albo na wolnym, jeśli jest zajęty.
  help: Pokaż tę pomoc.
  version: Pokaż wersję.
