# Chinese, in simplified characters. Model-written; corrections are welcome.

keywords:
  top: [顶层]
  describe: [描述]
  context: [场景, 上下文]
  it: [测试, 它]
  beforeEach: [每个测试之前]
  afterEach: [每个测试之后]
  beforeAll: [所有测试之前]
  afterAll: [所有测试之后]

status:
  pass: 通过
  unassertive: 无断言
  fail: 失败
  error: 错误
  pending: 待定
  skip: 跳过

count:
  cases_other: '{{count}} 个用例'
  assertions_other: '{{count}} 个断言'
  pass_other: '{{count}} 个通过'
  unassertive_other: '{{count}} 个无断言'
  fail_other: '{{count}} 个失败'
  error_other: '{{count}} 个错误'
  pending_other: '{{count}} 个待定'
  skip_other: '{{count}} 个跳过'
  otherProblems_other: '{{count}} 个用例之外的问题'

label:
  expected: 期望值
  notExpected: 不应为
  received: 实际值
  caseAt: '该用例位于 {{at}}。'
  codeAt: '代码：{{at}}'
  shape: '句式：{{shape}}'
  values: '值：{{values}}'
  milliseconds: '{{time}} 毫秒'
  warning: '警告：{{text}}'

run:
  progress: '{{done}}/{{total}} 个文件'
  nothingFound: 没有找到用例。请将页面命名为 *.spec.md，检查路径和过滤条件，或从 specpage init 开始。
  nothingRan: 没有用例执行过代码，因此本次运行不能说明任何问题。
  interrupted: 运行已中断，只报告已完成的用例。
  bailed: 运行已在第一次失败时停止。
  noWorker: 无法启动工作进程。请检查临时目录是否可写，或使用 --in-process。
  watching: 正在监听变更，按 Ctrl+C 退出。
  stillFailing_other: '另有 {{count}} 个文件仍未通过。'

reason:
  noCode: 没有代码块。
  noShape: '没有代码块，也没有句式相同且带代码的标题。最接近的是第 {{line}} 行的“{{shape}}”。'
  hardCoded: '第 {{line}} 行“{{shape}}”的代码没有读取 {{value}}，而该值在此处不同，因此不予复用。'
  emptyGroup: 既没有用例，也没有代码块。
  noFunction: 没有函数。
  noBlocks: 文档中没有 JavaScript 或 TypeScript 代码块。
  outOfFocus: 焦点在另一个用例上。

check:
  equal: 值与期望值不符。
  notEqual: 值不应与此相同。
  defined: 值不应为 undefined。
  undefined: 值应为 undefined。
  truthy: 值应为真值。
  falsy: 值应为假值。
  close: 数值与期望值不够接近。
  notClose: 数值不应与给定值如此接近。
  greater: 值应大于期望值。
  atLeast: 值应大于或等于期望值。
  less: 值应小于期望值。
  atMost: 值应小于或等于期望值。
  instance: 值不是期望的类的实例。
  notInstance: 值不应是这个类的实例。
  contain: 值不包含期望的元素。
  notContain: 值不应包含这个元素。
  length: 值的长度与期望不符。
  notLength: 值不应是这个长度。
  property: 对象缺少期望的属性，或该属性的值不同。
  notProperty: 对象不应有这个属性。
  match: 文本与期望的模式不匹配。
  notMatch: 文本不应匹配这个模式。
  subset: 对象不具备全部期望的属性。
  notSubset: 对象不应同时具备这些属性。
  throwAny: 代码应抛出错误，但没有抛出。
  throw: 代码抛出的错误与期望不符。
  notThrow: 代码不应抛出这个错误。
  resolve: Promise 应被兑现，却被拒绝了。
  reject: Promise 没有按期望被拒绝。
  promise: 值应为 Promise。
  called: 函数没有被调用。
  notCalled: 函数不应被调用。
  calledTimes: 函数的调用次数与期望不符。
  notCalledTimes: 函数的调用次数不应是这个数。
  calledWith: 函数没有以期望的参数被调用。
  notCalledWith: 函数不应以这些参数被调用。
  returned: 函数没有正常返回。
  notReturned: 函数不应正常返回。
  returnedTimes: 函数的返回次数与期望不符。
  notReturnedTimes: 函数的返回次数不应是这个数。
  returnedWith: 函数没有返回期望的值。
  notReturnedWith: 函数不应返回这个值。
  unusable: '{{name}} 不能用于这些类型的值。'
  failed: 检查未通过。
  assertionCount: 用例的断言数量与声明的不符。
  notAwaited: '没有等待用 {{name}} 做的检查，因此它无法使用例失败。请在前面加上 await。'

graph:
  failed: '检查图“{{name}}”对 {{values}} 不成立。'
  failedUnnamed: '检查图对 {{values}} 不成立。'
  unfit: '{{name}} 无法转换这个值。'
  noValues: '{{name}} 没有可比较的值。'
  noList: 处理函数必须返回由值组成的数组。
  promise: '{{name}} 得到的结果是 Promise，而检查图无法等待。请先 await 该值再检查。'
  wrongArgument: '{{name}} 不接受 {{value}} 作为参数。'
  tainted: '{{name}} 会污染检查图，而 Expect.strictTaint 禁止这样做。'
  detached: '调用 {{name}} 时脱离了它的检查图。请将它作为方法调用，或直接传入检查图。'

telescope:
  blank: '期望 {{value}} 为 null、undefined 或空字符串。'
  notBlank: '期望 {{value}} 不是 null、undefined 或空字符串。'
  empty: '期望 {{value}} 为空。'
  notEmpty: '期望 {{value}} 不为空。'
  equal: '期望 {{value}} 等于 {{other}}。'
  notEqual: '期望 {{value}} 不等于 {{other}}。'
  error: '期望 {{value}} 抛出错误，但它没有抛出。'
  notError: '期望 {{value}} 不抛出错误，但它抛出了 {{error}}。'
  isFalse: '期望 {{value}} 为 false。'
  notFalse: '期望 {{value}} 不为 false。'
  greaterThan: '期望 {{value}} 大于 {{other}}。'
  notGreaterThan: '期望 {{value}} 不大于 {{other}}。'
  gte: '期望 {{value}} 大于或等于 {{other}}。'
  notGte: '期望 {{value}} 既不大于也不等于 {{other}}。'
  lessThan: '期望 {{value}} 小于 {{other}}。'
  notLessThan: '期望 {{value}} 不小于 {{other}}。'
  lte: '期望 {{value}} 小于或等于 {{other}}。'
  notLte: '期望 {{value}} 既不小于也不等于 {{other}}。'
  match: '期望 {{other}} 匹配模式 {{value}}。'
  notMatch: '期望 {{other}} 不匹配模式 {{value}}。'
  nil: '期望 {{value}} 为 null 或 undefined。'
  notNil: '期望 {{value}} 既不是 null 也不是 undefined。'
  isTrue: '期望 {{value}} 为 true。'
  notTrue: '期望 {{value}} 不为 true。'
  type: '期望 {{value}} 的类型为 {{type}}。'
  notType: '期望 {{value}} 的类型不是 {{type}}。'
  opposite: '期望与此相反：{{claim}}'
  wrongDefinition: 'makeAssertion 需要名称（如 longer_than）、消息和函数，但收到了 {{value}}。'

arrow:
  mismatch: 值与箭头后的值不符。
  output: 代码块的输出与 output 块的内容不符。
  unreached: 代码没有执行到这条注释，因此未做检查。
  orphaned: 这个箭头前面没有值。请把它放在表达式或声明的同一行或下一行。
  varies: 代码到达此箭头时的值各不相同，因此没有哪一个值是正确的。
  promise: 该值是 Promise。要检查其结果，请在前面加上 await。

problem:
  threw: '代码抛出了 {{name}}：{{message}}'
  threwValue: '代码抛出了 {{value}}，它不是错误对象。'
  undeclared: '没有为这段代码声明 {{name}}。请在此处、上层分组或“before each”下声明。'
  timeout: '代码没有在 {{limit}} 毫秒内结束。如需更长时间，请调大 timeout。'
  stuck: '代码在 {{limit}} 毫秒后仍在运行，已被强制停止。请检查是否有死循环，或调大 timeout。'
  neverSettles: 代码在等待一件不可能再发生的事。
  exit: '代码调用了 {{call}}。'
  killed: '这段代码运行时，进程被 {{signal}} 终止。'
  crashed: '这段代码运行时，进程以状态码 {{code}} 退出。'
  memory: 这段代码运行时，进程内存耗尽。
  uncleanExit: '运行 {{file}} 之后，进程没有正常退出。请检查其退出处理函数。'
  groupFailed: '所在分组在 {{at}} 失败，因此该用例没有运行。'
  failingPassed: 该用例标记了 .failing，却通过了。如果缺陷已修复，请去掉该标记。
  focusInCi: 该用例带有焦点，会在 CI 中掩盖其他用例。请去掉焦点，或传入 --allow-only。

note:
  unassertive: 无断言：用例已运行，但没有做任何检查。
  strict: 使用 --strict 时，待定和无断言的用例也会使运行失败。
  inBeforeEach: 发生在“before each”中。
  inAfterEach: 发生在“after each”中。
  inBeforeAll: 发生在“before all”中。
  inAfterAll: 发生在“after all”中。
  uncaught: 错误在回调中抛出，无法被捕获。
  unhandled: 错误来自一个被拒绝且无人等待的 Promise。
  late: 发生在这段代码结束之后。
  lateFrom: '由 {{file}} 中的“{{case}}”引起。'
  sharedCrash: 当时有多个用例同时运行，任何一个都可能是原因。
  notListed: '该用例必须抛出 {{expected}}。'
  useToEqual: 两者看起来相同，但不是同一个对象。要比较内容，请使用 toEqual。
  didYouMean: '你是否想写 {{suggestion}}？'
  called: '调用了 {{name}}。'
  outputCut: 输出超过 1 MiB 的部分已被截断。
  reportsCut: 只显示探针的前 1,000 条报告。
  timersLeft_other: '文件结束时，这段代码启动的 {{count}} 个定时器仍未触发。'
  undeclaredInDocument: '到此为止没有代码块声明 {{name}}。'
  earlierBlock: '这个代码块失败，只是因为本应声明 {{name}} 的第 {{line}} 行代码块失败了。'
  fragment: '如果这是不需要运行的片段，请用“{{fence}}”开始该代码块。'
  meantToThrow: 如果这个错误是有意的，请在语句后写上 // throws，其后可以再跟一个类、字符串或正则表达式。
  updated: '已更新第 {{line}} 行的期望结果。'
  notUpdated: 没有唯一的结果可以写入，因此未更新。
  changedMeanwhile: 文件在运行期间被修改，因此未更新。

page:
  noCase: 这个页面没有用例。请添加类似“## it 把 1 和 2 相加”的标题。
  noTest: 这个脚本没有定义测试。
  noSpace: 'Markdown 不会把这一行当作标题。请加上空格，写成“{{heading}}”。'
  slip: '这个标题是用例的句式，但“{{word}}”不是关键字。你是否想写“{{keyword}}”？'
  unknownModifier: '没有修饰符 .{{name}}。可用的修饰符有 {{known}}。'
  openFence: '这个代码块没有闭合，会吞掉后面的内容。请用单独一行的 {{fence}} 闭合。'
  fenceInFence: '这个代码块尚未闭合，第 {{line}} 行又开始了另一个。请用 {{fence}} 闭合，或让它的围栏比内层的更长。'
  openComment: 这条注释没有闭合，会隐藏后面的内容。请用 --> 闭合。
  swallowed: '第 {{line}} 行的 HTML 吞掉了这一行，它永远不会运行。请在前面加一个空行。'

value:
  decimalComma: '在本页的语言中，{{written}} 不是数字。一个数请写 {{number}}，两个数请写 {{list}}，文本请加引号。'
  commas: '在本页的语言中，{{written}} 不是数字，数字应形如 {{number}}。多个数请写 {{list}}，文本请加引号。'
  castFailed: '提取器“{{name}}”无法读取这段文本：{{reason}}'

row:
  noColumn: '表格中没有名为“{{name}}”的列。请更正名称；美元符号请写成 \$。'
  noTable: 这个标题标记了 .each，却没有表格。请添加表格，或去掉标记。
  noRows: 这个表格没有数据行，不会运行任何内容。请添加一行。
  tooManyCells: 这一行的单元格比表格的列多。单元格内的竖线请写成 \|。
  outsideTable: 这一行不属于任何表格，因此永远不会运行。各行之间不要留任何内容，并让短横线那一行的单元格数与表头相同。
  repeatedColumn: '表格中有两列都叫“{{name}}”。请重命名其中一列。'
  splitColumns: 这个表格缺少标题中提到的某些列。每个表格都应包含全部这些列。

block:
  syntax: 这个代码块有语法错误。请修正；如果不需要运行，请在语言名后写上“ignore”。
  needsBeforeEach: '{{name}} 在“before each”下声明，只在用例运行期间存在。请把这段代码也移到“before each”下。'

module:
  missing: '找不到模块 {{name}}。请检查路径，或安装该包。'
  missingSubject: '找不到被测对象 {{name}}。路径从本文件所在目录算起。'
  noExport: '{{module}} 没有名为 {{name}} 的导出。'

misuse:
  outsideRun: '{{name}} 只能在 specpage 运行页面或脚本时使用。'
  insideCase: '不能在正在运行的用例中调用 {{name}}。请移到分组中。'
  groupAsCase: '没有用例的分组本身就是一个用例。要让模块中的函数添加用例，请在 describe(…) 中调用它。'
  insideHook: '不能在钩子中调用 {{name}}。请移到分组中。'
  hookWithoutCase: 此钩子所在的分组没有用例，因此它永远不会运行。请添加用例或删除该钩子。
  tooLate: '调用 {{name}} 时，其分组已经建立完毕。请直接调用，不要等待回调。'
  wantsTitle: '{{name}} 的第一个参数必须是标题。'
  wantsFunction: '{{name}} 需要函数，但收到的是 {{value}}。'
  wantsError: '{{name}} 接受类、文本、正则表达式和对象，但收到的是 {{value}}。'
  expectArguments: expect 只接受一个值。请把期望值传给匹配器，例如 expect(a).toBe(b)。
  todoWithFunction: '{{name}} 只接受标题。要让函数不运行，请使用 .skip。'
  asyncGroup: 分组的函数不能是异步的。请把等待移到 beforeAll 中。
  doneAndPromise: 这个函数既接收 done 又返回 Promise。请只用其中一种。
  doneTwice: done 被调用了不止一次。
  eachTable: .each 接受数组、带标签的模板，或 "a | b" 这样的表头加上若干行。
  eachEmpty: .each 的表格没有数据行，不会运行任何内容。
  eachWidth: '这个表格的每一行都要为 {{header}} 各列提供一个值。'
  extractor: extractor 接受一个对象，其中包含 name、正则表达式 pattern 和函数 cast。
  noMethod: '{{name}} 在这个对象上找不到方法 {{method}}。'
  readOnly: '对象是只读的，{{name}} 无法替换 {{method}}。'
  noSnapshots: '不支持快照，因此不能使用 {{name}}。请与具体的值比较，或使用箭头和 --update。'
  noModuleMocks: '不支持模块模拟，因此不能使用 {{name}}。请注入依赖，或对对象使用 jest.spyOn。'
  notOffered: '不支持 {{name}}。'

file:
  unreadable: '无法读取 {{file}}。'
  unwritable: '无法写入 {{file}}。'
  tooLarge: '{{file}} 超过了 16 MiB 的上限。请拆分。'
  tooDeep: '嵌套超过了 {{limit}} 层的上限。'
  encoding: '{{file}} 不是有效的文本：其编码既不是 UTF-8，也不是带 BOM 的 UTF-16。请保存为 UTF-8。'
  scriptEncoding: '{{file}} 以 UTF-16 编码保存，Node 无法运行。请保存为 UTF-8。'
  yaml: 这不是有效的 YAML 或 JSON。请检查引号、括号和缩进。
  json: 这不是有效的 JSON。请检查引号、逗号和括号。
  aliases: 这份 YAML 的别名展开后超过上限。请直接写出各个值。
  repeatedKey: 这个键出现了两次。请删除一个。
  notMap: '这里应是由“键: 值”条目组成的映射。'

table:
  noTable: 这里没有找到翻译表。它需要一行表头，接着是 | --- | --- | 这样的一行，然后是译文。
  notText: 这个条目不是纯文本。请给键和译文加上引号。
  unknownPlaceholder: '{{placeholder}} 不对应“{{shape}}”中的任何值。'
  brokenPlural: '这个复数写法有误。请写成 {1, plural, one {…} other {…} }。'
  noOther: 这个复数缺少必需的“other”形式。
  unknownForm: '“{{form}}”不是该语言的复数形式。可用的形式有 {{known}}。'
  missing: '“{{key}}”在 {{file}} 中没有译文。'
  duplicate: '“{{key}}”已出现在第 {{line}} 行。请删除其中一行。'
  unused: '“{{key}}”这一行似乎没有被用到。'
  leftOut: '这条译文遗漏了 {{placeholder}}。'
  passedOver: 这只是警告。没有有效译文的文本将按原文显示。
  notExtended: '没有向 {{file}} 添加行，因为添加后无法读取。请修正该文件后重试。'

results:
  truncated: '{{file}} 不完整或已损坏。请重新运行用例以得到完整的结果文件。'
  foreign: '{{file}} 不是 specpage 的结果文件。请用 --reporter json=FILE 生成。'
  newer: '{{file}} 的结果格式版本为 {{version}}，需要更新版本的 specpage。'
  missingShard: '缺少分片 {{shard}} 的结果。'
  repeatedShard: '分片 {{shard}} 的结果被提供了不止一次。'
  mixedShards: 这些分片不是来自同一次运行。

option:
  unknown: '没有名为 {{name}} 的设置。'
  unknownReporter: '没有名为 {{name}} 的报告器。可用的报告器有 {{known}}。'
  unreadFile: '{{file}} 不会被读取。请把其中的设置移到 specpage.config.yaml。'
  sameFile: '两个报告器都会写入 {{file}}。请为它们分别指定文件。'
  overwritesInput: '报告会覆盖本次运行所用的 {{file}}。请为报告指定其他文件。'
  wantsBoolean: '{{name}} 必须是 true 或 false。'
  wantsCount: '{{name}} 必须是不小于 1 的整数。'
  wantsMilliseconds: '{{name}} 必须是毫秒数，例如 5000。'
  wantsPort: '{{name}} 必须是 0 到 65535 之间的端口号。'
  wantsLanguage: '{{name}} 必须是语言标签，例如 de 或 pt-BR。'
  wantsShard: '{{name}} 必须指明若干份中的一份，例如 2/4。'
  wantsText: '{{name}} 必须是文本。'
  wantsTexts: '{{name}} 必须是文本或文本列表。'
  wantsAliases: '{{name}} 必须给出关键字的别名，例如“it: [用例]”。'

cli:
  unknownFlag: '这个命令没有选项 {{name}}。请参阅 --help。'
  missingValue: '{{name}} 需要一个值。'
  noSuchPath: '在 {{path}} 没有找到任何内容。'
  emptyFolder: '目录 {{path}} 中没有 *.spec.md 页面。要运行其中的其他文件，请写出文件名或使用 glob。'
  noLanguage: 请指定目标语言，例如 --lang de,uk。
  noResults: 请指定要读取的结果文件，例如 specpage report run.json。
  created: '已创建 {{file}}'
  kept: '{{file}} 已存在，保持不变'
  nextStep: 现在运行“npx specpage”；运行“npx specpage --lang de”可得到德语报告。
  rowsAdded_other: '已向 {{file}} 添加 {{count}} 行'
  noRowsAdded: '{{lang}} 的翻译表已包含所有行。'
  tablesWhole: '{{lang}} 的翻译表是完整的。'
  tablesWrong_other: '{{lang}} 的翻译表有 {{count}} 个问题。'

wiki:
  overview: 概览
  pages: 页面
  allPages: 所有页面
  contents: 本页内容
  previous: 上一页
  next: 下一页
  backlinks: 链接到本页的页面
  skip: 跳到正文
  search: 搜索
  noMatch: 没有找到结果。
  onlyFailures: 只看失败
  language: 语言
  theme: 切换浅色和深色
  failing: 有失败
  pending: 待定
  good: 良好
  untested: 未测试
  notRun: 未运行
  result: 结果
  output: 输出
  source: 源代码
  brokenLink: 链接失效
  ranAt: '上次运行：{{time}}'
  translations: 翻译
  translated: '已翻译 {{share}}'
  coverage: '描述：{{done}} 条，共 {{total}} 条'
  edit: 编辑
  translate: 翻译
  newPage: 新页面
  create: 创建页面
  try: 试运行
  save: 保存
  cancel: 取消
  preview: 预览
  tryHint: 试运行页面后，结果会显示在这里。试运行不会保存任何内容。
  original: 原文
  missing: 尚未翻译
  sameLanguage: 这个页面就是用这种语言写的。请选择另一种语言作为翻译目标。
  badRow: '“{{key}}”的翻译无法使用。{{reason}}'
  conflict: 文件在你打开之后被修改过，因此没有保存。你输入的内容仍在这里。
  onDisk: 显示当前保存的内容
  overwrite: 用我的版本覆盖
  running: 正在运行…
  offline: 无法连接服务器。
  unavailable: 无法显示
  notEditable: '不能在这里编辑 {{file}}。Wiki 只写入项目内属于它的页面和翻译表。'
  refused: 请求被拒绝。请打开 specpage serve 输出的完整地址。
  badRequest: 服务器无法理解这个请求。
  built: '站点首页是 {{file}}'
  foreignFile: '{{file}} 不是 specpage 写入的，因此不会被覆盖。请移走它，或用 --out 指定其他文件夹。'
  serving: Wiki 的地址如下。它可以用来运行代码，请勿告诉他人。按 Ctrl+C 退出。
  noServer: 无法启动服务器。

help:
  usage: 用法：specpage [命令] [选项] [路径…]
  commandUsage: '用法：specpage {{command}} [选项] [路径…]'
  commands: 命令：
  options: 选项：

command:
  run: 把 Markdown 页面和脚本作为测试运行。不指定路径时，运行所有 *.spec.md。
  list: 列出每个用例的句式、值和代码位置。
  init: 创建第一个页面、对应的模块和一份德语翻译表。
  translate: 向翻译表添加缺少的行，或检查翻译表。
  build: 运行页面，并生成标有结果的静态站点。
  serve: 实时提供该站点，可编辑页面和翻译。
  report: 合并已保存的运行结果，并以任意报告器和语言显示。

flag:
  lang: 使用这种语言，例如 de 或 pt-BR。
  translations: 从这个目录读取共享的翻译表。
  messages: 从这个目录读取新增或修改的 specpage 消息。
  reporter: 以 pretty、tap、outline、junit、github 或 json 格式报告。加上 =FILE 可保存到文件。
  verbose: 同时显示已通过页面的用例。
  strict: 待定和无断言的用例也算失败。
  grep: 只运行包含这段文本或匹配这个 /模式/ 的用例。
  tag: 只运行带这个标签的用例；用 !标签 则只运行不带它的。
  bail: 第一次失败时停止。
  watch: 重新运行受变更影响的内容。
  update: 用实际结果改写未通过的箭头和 output 块。
  shard: 只运行这一份文件，例如 2/4。
  timeout: 每个用例的时限，默认 5000。0 表示不限。
  setup: 在各文件之前加载这个模块。
  workers: 使用这么多个进程。
  isolate: 每个页面使用独立的进程。
  inProcess: 不使用工作进程，便于调试。
  allowOnly: 允许在 CI 中使用带焦点的用例。
  maxConcurrency: 同时运行的并发用例数上限，默认 5。
  check: 不写入任何内容，有行缺失或有误时失败。
  prose: 包括段落和普通标题。
  out: 把站点写入这个文件夹，默认为 site。
  port: 监听这个端口，默认为 4280；被占用时改用空闲端口。
  help: 显示本帮助。
  version: 显示版本号。
