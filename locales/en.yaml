# specpage's own words in English. Every other locale has the same keys; see docs/languages.md.

# Words that start a heading in a page whose `lang` is this language. English's are built in.
keywords: {}

status:
  pass: passed
  unassertive: unassertive
  fail: failed
  error: error
  pending: pending
  skip: skipped

count:
  cases_one: '{{count}} case'
  cases_other: '{{count}} cases'
  assertions_one: '{{count}} assertion'
  assertions_other: '{{count}} assertions'
  pass_one: '{{count}} passed'
  pass_other: '{{count}} passed'
  unassertive_one: '{{count}} unassertive'
  unassertive_other: '{{count}} unassertive'
  fail_one: '{{count}} failed'
  fail_other: '{{count}} failed'
  error_one: '{{count}} error'
  error_other: '{{count}} errors'
  pending_one: '{{count}} pending'
  pending_other: '{{count}} pending'
  skip_one: '{{count}} skipped'
  skip_other: '{{count}} skipped'
  otherProblems_one: '{{count}} problem outside the cases'
  otherProblems_other: '{{count}} problems outside the cases'

label:
  expected: Expected
  notExpected: Not expected
  received: Received
  caseAt: 'The case is at {{at}}.'
  codeAt: 'code: {{at}}'
  shape: 'shape: {{shape}}'
  values: 'values: {{values}}'
  milliseconds: '{{time}} ms'
  warning: 'Warning: {{text}}'

run:
  progress: '{{done}} of {{total}} files'
  nothingFound: No case was found. Name a page *.spec.md, check the paths and filters, or start with specpage init.
  nothingRan: No case ran any code, so this run proves nothing.
  interrupted: The run was interrupted. Only the cases that had finished are reported.
  bailed: The run stopped at its first failure.
  noWorker: A worker process could not be started. Check that the temporary folder is writable, or use --in-process.
  watching: Watching for changes. Press Ctrl-C to stop.
  stillFailing_one: '{{count}} other file is still failing.'
  stillFailing_other: '{{count}} other files are still failing.'

# Why a case is pending or skipped.
reason:
  noCode: It has no code block.
  noShape: 'It has no code block, and no heading with code has its shape. The closest is “{{shape}}” on line {{line}}.'
  hardCoded: 'The code for “{{shape}}” on line {{line}} does not read {{value}}, which differs here, so it is not lent.'
  emptyGroup: It has no cases and no code block.
  noFunction: It has no function.
  noBlocks: The document has no JavaScript or TypeScript block.
  outOfFocus: Another case has the focus.

# Failed assertions. The expected and received values follow the sentence.
check:
  equal: The value is not the expected one.
  notEqual: The value should have been a different one.
  defined: The value should not be undefined.
  undefined: The value should be undefined.
  truthy: The value should count as true.
  falsy: The value should count as false.
  close: The number is not close enough to the expected one.
  notClose: The number should not be this close to the given one.
  greater: The value should be greater than the expected one.
  atLeast: The value should be at least the expected one.
  less: The value should be less than the expected one.
  atMost: The value should be at most the expected one.
  instance: The value is not an instance of the expected class.
  notInstance: The value should not be an instance of this class.
  contain: The value does not contain the expected item.
  notContain: The value should not contain this item.
  length: The value does not have the expected length.
  notLength: The value should not have this length.
  property: The object lacks the expected property, or has another value in it.
  notProperty: The object should not have this property.
  match: The text does not match the expected pattern.
  notMatch: The text should not match this pattern.
  subset: The object does not have all the expected properties.
  notSubset: The object should not have all these properties.
  throwAny: The code should have thrown an error, but threw none.
  throw: The code threw another error than the expected one.
  notThrow: The code should not have thrown this error.
  resolve: The promise should have been fulfilled, but was rejected.
  reject: The promise was not rejected as expected.
  promise: The value should be a promise.
  called: The function was not called.
  notCalled: The function should not have been called.
  calledTimes: The function was not called the expected number of times.
  notCalledTimes: The function should not have been called this number of times.
  calledWith: The function was not called with the expected arguments.
  notCalledWith: The function should not have been called with these arguments.
  returned: The function did not return.
  notReturned: The function should not have returned.
  returnedTimes: The function did not return the expected number of times.
  notReturnedTimes: The function should not have returned this number of times.
  returnedWith: The function did not return the expected value.
  notReturnedWith: The function should not have returned this value.
  unusable: '{{name}} cannot be used with values of these types.'
  failed: The check failed.
  assertionCount: The case did not make the announced number of assertions.
  notAwaited: 'Nothing awaited the check made with {{name}}, so it could not fail the case. Put await before it.'

# Graphs made with Expect. {{values}} is a list in brackets.
graph:
  failed: 'The graph “{{name}}” does not hold for {{values}}.'
  failedUnnamed: 'The graph does not hold for {{values}}.'
  unfit: '{{name}} cannot transform this value.'
  noValues: '{{name}} has no values to compare.'
  noList: A process must return an array of values.
  promise: '{{name}} got a promise as a result, and a graph cannot wait. Await the value before you check it.'
  wrongArgument: '{{name}} cannot take {{value}} as an argument.'
  tainted: '{{name}} would taint the graph, which Expect.strictTaint forbids.'
  detached: '{{name}} was called without its graph. Call it as a method, or pass the graph itself.'

# Telescope's assertions. {{value}} is the first argument, and {{other}} the second.
telescope:
  blank: 'Expected {{value}} to be blank.'
  notBlank: 'Expected {{value}} not to be blank.'
  empty: 'Expected {{value}} to be empty.'
  notEmpty: 'Expected {{value}} not to be empty.'
  equal: 'Expected {{value}} to be equal to {{other}}.'
  notEqual: 'Expected {{value}} not to be equal to {{other}}.'
  error: 'Expected {{value}} to throw an error, but it threw none.'
  notError: 'Expected {{value}} not to throw an error, but it threw {{error}}.'
  isFalse: 'Expected {{value}} to be false.'
  notFalse: 'Expected {{value}} not to be false.'
  greaterThan: 'Expected {{value}} to be greater than {{other}}.'
  notGreaterThan: 'Expected {{value}} not to be greater than {{other}}.'
  gte: 'Expected {{value}} to be greater than or equal to {{other}}.'
  notGte: 'Expected {{value}} not to be greater than or equal to {{other}}.'
  lessThan: 'Expected {{value}} to be less than {{other}}.'
  notLessThan: 'Expected {{value}} not to be less than {{other}}.'
  lte: 'Expected {{value}} to be less than or equal to {{other}}.'
  notLte: 'Expected {{value}} not to be less than or equal to {{other}}.'
  match: 'Expected {{other}} to match the pattern {{value}}.'
  notMatch: 'Expected {{other}} not to match the pattern {{value}}.'
  nil: 'Expected {{value}} to be null or undefined.'
  notNil: 'Expected {{value}} not to be null or undefined.'
  isTrue: 'Expected {{value}} to be true.'
  notTrue: 'Expected {{value}} not to be true.'
  type: 'Expected {{value}} to be of type {{type}}.'
  notType: 'Expected {{value}} not to be of type {{type}}.'
  opposite: 'Expected the opposite of this: {{claim}}'
  wrongDefinition: 'makeAssertion takes a name such as longer_than, a message and a function, but got {{value}}.'

# The comments `// => value` and `// throws`, and `output` fences.
arrow:
  mismatch: The value is not the one after the arrow.
  output: The block did not print what the output fence shows.
  unreached: The code never reached this comment, so it was not checked.
  orphaned: This arrow follows no value. Put it on the line of an expression or declaration, or on the next.
  varies: The code comes to this arrow with different values, so no one value is right.
  promise: The value is a promise. Put await before it to check its result.

problem:
  threw: 'The code threw {{name}}: {{message}}'
  threwValue: 'The code threw {{value}}, which is not an error object.'
  undeclared: 'Nothing named {{name}} is declared for this code. Declare it here, in a group above, or under “before each”.'
  timeout: 'The code did not finish within {{limit}} ms. If it needs longer, raise its timeout.'
  stuck: 'The code was still busy after {{limit}} ms and had to be stopped. Look for an endless loop, or raise its timeout.'
  neverSettles: The code waits for something that can no longer happen.
  exit: 'The code called {{call}}.'
  killed: 'The process was killed by {{signal}} while this code ran.'
  crashed: 'The process ended with status {{code}} while this code ran.'
  memory: The process ran out of memory while this code ran.
  uncleanExit: 'After {{file}}, the process did not end cleanly. Look at its exit handlers.'
  groupFailed: 'The case did not run, because its group failed at {{at}}.'
  failingPassed: The case is marked .failing, but it passed. Remove the mark if the fault is fixed.
  focusInCi: This case has the focus, which would hide the others in CI. Remove the focus, or pass --allow-only.

# Remarks beside a case or under a problem.
note:
  unassertive: 'Unassertive: the case ran, but checked nothing.'
  strict: With --strict, pending and unassertive cases fail the run.
  inBeforeEach: It happened in “before each”.
  inAfterEach: It happened in “after each”.
  inBeforeAll: It happened in “before all”.
  inAfterAll: It happened in “after all”.
  uncaught: It was thrown in a callback, where nothing could catch it.
  unhandled: It comes from a rejected promise that nothing awaited.
  late: It came after this code had ended.
  lateFrom: 'It was caused by “{{case}}” in {{file}}.'
  sharedCrash: Several cases were running at once, and any of them may be the cause.
  notListed: 'The case must throw {{expected}}.'
  useToEqual: The two look alike but are not the same object. To compare their contents, use toEqual.
  didYouMean: 'Did you mean {{suggestion}}?'
  called: '{{name}} was called.'
  outputCut: The output was cut after 1 MiB.
  reportsCut: Only the first 1,000 reports of spies are shown.
  timersLeft_one: '{{count}} timer that this code started was still pending when the file ended.'
  timersLeft_other: '{{count}} timers that this code started were still pending when the file ended.'
  undeclaredInDocument: 'No block up to here declares {{name}}.'
  earlierBlock: 'This block fails only because the one on line {{line}} did, which should have declared {{name}}.'
  fragment: 'If this block is a fragment that is not meant to run, open its fence with “{{fence}}”.'
  meantToThrow: If this error is meant, write // throws after the statement, alone or with one class, string or RegExp.
  updated: 'The expectation on line {{line}} was updated.'
  notUpdated: It was not updated, because no one result can be written in its place.
  changedMeanwhile: It was not updated, because the file changed during the run.

page:
  noCase: This page has no case. Add a heading such as “## it adds 1 and 2”.
  noTest: This script defines no test.
  noSpace: 'Markdown does not read this line as a heading. Write “{{heading}}”, with the space.'
  slip: 'This heading has the shape of a case, but “{{word}}” is no keyword. Did you mean “{{keyword}}”?'
  unknownModifier: 'There is no modifier .{{name}}. The modifiers are {{known}}.'
  openFence: 'This fence is never closed, so it swallows what follows. Close it with {{fence}} on a line of its own.'
  fenceInFence: 'This fence is still open when another opens on line {{line}}. Close it with {{fence}}, or make it longer than the inner one.'
  openComment: This comment is never closed, so it hides what follows. Close it with -->.
  swallowed: 'The HTML on line {{line}} swallows this line, so it would never run. Put a blank line before it.'

value:
  decimalComma: '{{written}} is no number in the language of this page. Write {{number}} for one number, {{list}} for two, or put it in quotes for text.'
  commas: '{{written}} is no number in the language of this page, where numbers look like {{number}}. Write {{list}} for several numbers, or put it in quotes for text.'
  castFailed: 'The extractor “{{name}}” could not read this text: {{reason}}'

row:
  noColumn: 'The table has no column named “{{name}}”. Correct the name, or write \$ for a dollar sign.'
  noTable: This heading is marked .each, but has no table. Add one, or remove the mark.
  noRows: This table has no rows, so nothing would run. Add a row.
  tooManyCells: 'This row has more cells than the table has columns. Write \| for a bar inside a cell.'
  outsideTable: This row is in no table, so it would never run. Leave nothing between the rows, and give the line of dashes as many cells as the header.
  repeatedColumn: 'The table has two columns named “{{name}}”. Rename one.'
  splitColumns: The columns that the heading names are not all in this table. Give each table all of them.

block:
  syntax: This block has a syntax error. Correct it, or write “ignore” after the fence's language if it is not meant to run.
  needsBeforeEach: '{{name}} is declared under “before each”, so it exists only while a case runs. Move this code under “before each” too.'

module:
  missing: 'The module {{name}} was not found. Check the path, or install the package.'
  missingSubject: 'The subject {{name}} was not found. Its path starts at the folder of this file.'
  noExport: '{{module}} has no export named {{name}}.'

misuse:
  outsideRun: '{{name}} works only while specpage runs a page or a script.'
  insideCase: '{{name}} cannot be called inside a running case. Move it to a group.'
  groupAsCase: 'A group with no cases is a case itself. To let a function from a module add cases, call it inside describe(…).'
  insideHook: '{{name}} cannot be called inside a hook. Move it to a group.'
  hookWithoutCase: This hook would never run, because its group has no case. Add a case, or remove the hook.
  tooLate: '{{name}} was called after its group had been set up. Call it without waiting for a callback.'
  wantsTitle: 'The first argument of {{name}} must be a title.'
  wantsFunction: '{{name}} needs a function, but got {{value}}.'
  wantsError: '{{name}} takes classes, texts, regular expressions and objects, but got {{value}}.'
  expectArguments: expect takes only one value. Give the expected one to a matcher, as in expect(a).toBe(b).
  todoWithFunction: '{{name}} takes only a title. Use .skip to keep a function from running.'
  asyncGroup: The function of a group must not be asynchronous. Move the waiting into beforeAll.
  doneAndPromise: This function takes done and also returns a promise. Use only one of the two.
  doneTwice: done was called more than once.
  eachTable: .each takes an array, a tagged template, or a header such as "a | b" followed by rows.
  eachEmpty: The table of .each has no rows, so nothing would run.
  eachWidth: 'Each row of this table needs one value for each of the columns {{header}}.'
  extractor: extractor takes an object with a name, a regular expression as pattern, and a function as cast.
  noMethod: '{{name}} found no method named {{method}} on this object.'
  readOnly: '{{name}} cannot replace {{method}}, because the object is read-only.'
  noSnapshots: 'Snapshots are not offered, so {{name}} cannot be used. Compare with a value, or use an arrow and --update.'
  noModuleMocks: 'Module mocks are not offered, so {{name}} cannot be used. Pass the dependency in, or use jest.spyOn on an object.'
  notOffered: '{{name}} is not offered.'

file:
  unreadable: '{{file}} could not be read.'
  unwritable: '{{file}} could not be written.'
  tooLarge: '{{file}} is larger than the limit of 16 MiB. Split it.'
  tooDeep: 'This is nested deeper than the limit of {{limit}} levels.'
  encoding: '{{file}} is not valid text: its encoding is neither UTF-8 nor UTF-16 with a byte order mark. Save it as UTF-8.'
  scriptEncoding: '{{file}} is saved as UTF-16, an encoding that Node cannot run. Save it as UTF-8.'
  yaml: This is not valid YAML or JSON. Check its quotes, brackets and indentation.
  json: This is not valid JSON. Check its quotes, commas and brackets.
  aliases: The aliases in this YAML expand beyond the limit. Write the values out.
  repeatedKey: This key stands twice. Remove one.
  notMap: 'This should be a map of entries in the form “key: value”.'

# Translation tables.
table:
  noTable: No translation table was found here. It needs a header row, then a row such as | --- | --- |, then the translations.
  notText: This entry is not a plain text. Put its key and its translation in quotes.
  unknownPlaceholder: '{{placeholder}} stands for no value of “{{shape}}”.'
  brokenPlural: 'This plural is broken. Write it as {1, plural, one {…} other {…} }.'
  noOther: This plural lacks the form “other”, which every plural needs.
  unknownForm: '“{{form}}” is no plural form of this language. Its forms are {{known}}.'
  missing: '“{{key}}” has no translation in {{file}}.'
  duplicate: '“{{key}}” already has a row on line {{line}}. Remove one.'
  unused: 'Nothing seems to use the row “{{key}}”.'
  leftOut: 'This translation leaves out {{placeholder}}.'
  passedOver: This is only a warning. Texts that have no sound translation are shown as written.
  notExtended: 'No rows were added to {{file}}, because they could not be read back. Correct the file, and try again.'

results:
  truncated: '{{file}} is cut off or damaged. Run the cases again to get a whole results file.'
  foreign: '{{file}} is not a results file of specpage. Make one with --reporter json=FILE.'
  newer: '{{file}} has version {{version}} of the results format, which needs a newer specpage.'
  missingShard: 'The results of shard {{shard}} are missing.'
  repeatedShard: 'The results of shard {{shard}} were given more than once.'
  mixedShards: These shards do not come from the same run.

option:
  unknown: 'There is no setting named {{name}}.'
  unknownReporter: 'There is no reporter named {{name}}. The reporters are {{known}}.'
  unreadFile: '{{file}} is not read. Move its settings to specpage.config.yaml.'
  sameFile: 'Two reporters would both write to {{file}}. Give each a file of its own.'
  overwritesInput: 'The report would overwrite {{file}}, which is part of this run. Give the reporter another file.'
  wantsBoolean: '{{name}} must be true or false.'
  wantsCount: '{{name}} must be a whole number of at least 1.'
  wantsMilliseconds: '{{name}} must be a number of milliseconds, such as 5000.'
  wantsPort: '{{name}} must be a port number from 0 to 65535.'
  wantsLanguage: '{{name}} must be a language tag, such as de or pt-BR.'
  wantsShard: '{{name}} must name one part of several, such as 2/4.'
  wantsText: '{{name}} must be a text.'
  wantsTexts: '{{name}} must be a text or a list of texts.'
  wantsAliases: '{{name}} must give further words for keywords, such as “it: [scenario]”.'

cli:
  unknownFlag: 'This command has no flag {{name}}. See --help.'
  missingValue: '{{name}} needs a value.'
  noSuchPath: 'Nothing was found at {{path}}.'
  emptyFolder: 'The folder {{path}} holds no *.spec.md page. To run other files in it, name them or use a glob.'
  noLanguage: Name the languages to translate into, such as --lang de,uk.
  noResults: Name the results files to read, such as specpage report run.json.
  created: 'Created {{file}}'
  kept: 'Kept {{file}}, which exists already'
  nextStep: Now run “npx specpage”, and “npx specpage --lang de” for a German report.
  rowsAdded_one: 'Added {{count}} row to {{file}}'
  rowsAdded_other: 'Added {{count}} rows to {{file}}'
  noRowsAdded: 'The tables for {{lang}} have all their rows already.'
  tablesWhole: 'The tables for {{lang}} are complete.'
  tablesWrong_one: 'The tables for {{lang}} have {{count}} problem.'
  tablesWrong_other: 'The tables for {{lang}} have {{count}} problems.'

wiki:
  overview: Overview
  pages: Pages
  allPages: All pages
  contents: On this page
  previous: Previous page
  next: Next page
  backlinks: Pages that link here
  skip: Skip to the content
  search: Search
  noMatch: Nothing was found.
  onlyFailures: Only failures
  language: Language
  theme: Switch between light and dark
  failing: Failing
  pending: Pending
  good: Good
  untested: Not tested
  notRun: not run
  result: Result
  output: Output
  source: Source
  brokenLink: broken link
  ranAt: 'Last run: {{time}}'
  translations: Translations
  translated: '{{share}} translated'
  coverage: 'Descriptions: {{done}} of {{total}}'
  edit: Edit
  translate: Translate
  newPage: New page
  create: Create the page
  try: Try
  save: Save
  cancel: Cancel
  preview: Preview
  tryHint: Try the page to see its results here. Trying saves nothing.
  original: Original
  missing: not translated yet
  sameLanguage: This page is written in this language. Choose another one to translate it into.
  badRow: 'The translation of “{{key}}” cannot be used. {{reason}}'
  conflict: The file has changed since you opened it, so nothing was saved. Your text is still here.
  onDisk: Show what is saved now
  overwrite: Save mine over it
  running: Running…
  offline: The server cannot be reached.
  unavailable: This cannot be shown
  notEditable: '{{file}} cannot be edited here. The wiki writes only its own pages and translation tables, inside the project.'
  refused: This request was refused. Open the whole address that specpage serve printed.
  badRequest: The server does not understand this request.
  built: 'The site starts at {{file}}'
  foreignFile: 'specpage did not write {{file}}, and will not replace it. Move it, or choose another folder with --out.'
  serving: The wiki is at this address. Keep it to yourself, since it lets anyone run code. Press Ctrl-C to stop.
  noServer: The server could not be started.

help:
  usage: 'Usage: specpage [command] [options] [paths…]'
  commandUsage: 'Usage: specpage {{command}} [options] [paths…]'
  commands: 'Commands:'
  options: 'Options:'

command:
  run: Runs Markdown pages and scripts as tests. With no path, it runs every *.spec.md.
  list: Shows each case with its shape, its values and the place of its code.
  init: Writes a first page, its module and a German table.
  translate: Adds the missing rows to the translation tables, or checks them.
  build: Runs the pages and writes them as a static site, marked with their results.
  serve: Serves that site live, with editors for pages and translations.
  report: Merges saved runs and shows them with any reporter, in any language.

flag:
  lang: Use this language, such as de or pt-BR.
  translations: Read shared translation tables from this folder.
  messages: Read further or changed words of specpage from this folder.
  reporter: Report as pretty, tap, outline, junit, github or json. Add =FILE to save it.
  verbose: Show the cases of passing pages too.
  strict: Fail on pending and unassertive cases too.
  grep: Run only the cases with this text, or that match this /pattern/.
  tag: Run only the cases with this tag, or with !tag those without it.
  bail: Stop at the first failure.
  watch: Run again what a change affects.
  update: Rewrite failing arrows and output fences with what happened.
  shard: Run only this part of the files, such as 2/4.
  timeout: Give each case this long, 5000 by default. 0 is no limit.
  setup: Load this module before the files.
  workers: Use this many processes.
  isolate: Give each page a process of its own.
  inProcess: Use no worker process, for a debugger.
  allowOnly: Allow focused cases in CI.
  maxConcurrency: Run at most this many concurrent cases at once, 5 by default.
  check: Write nothing, and fail if a row is missing or wrong.
  prose: Include paragraphs and plain headings.
  out: Write the site into this folder, site by default.
  port: Listen on this port, 4280 by default, or on a free one if it is busy.
  help: Show this help.
  version: Show the version.
