# Japanese. Model-written; corrections are welcome.

keywords:
  top: [全体]
  describe: [説明]
  context: [状況]
  it: [テスト]
  beforeEach: [各テストの前]
  afterEach: [各テストの後]
  beforeAll: [全テストの前]
  afterAll: [全テストの後]

status:
  pass: 成功
  unassertive: 検証なし
  fail: 失敗
  error: エラー
  pending: 保留
  skip: スキップ

count:
  cases_other: 'テスト {{count}} 件'
  assertions_other: 'アサーション {{count}} 件'
  pass_other: '成功 {{count}} 件'
  unassertive_other: '検証なし {{count}} 件'
  fail_other: '失敗 {{count}} 件'
  error_other: 'エラー {{count}} 件'
  pending_other: '保留 {{count}} 件'
  skip_other: 'スキップ {{count}} 件'
  otherProblems_other: 'テスト外の問題 {{count}} 件'

label:
  expected: 期待値
  notExpected: 期待しない値
  received: 実際の値
  caseAt: 'このテストは {{at}} にあります。'
  codeAt: 'コード: {{at}}'
  shape: '文型: {{shape}}'
  values: '値: {{values}}'
  milliseconds: '{{time}} ms'
  warning: '警告: {{text}}'

run:
  progress: '{{total}} ファイル中 {{done}} 件'
  nothingFound: テストが見つかりません。ページの名前を *.spec.md にするか、パスとフィルターを確認するか、specpage init から始めてください。
  nothingRan: コードを実行したテストがないため、この実行では何も確認できていません。
  interrupted: 実行が中断されました。完了したテストのみを報告します。
  bailed: 最初の失敗で実行を停止しました。
  noWorker: ワーカープロセスを起動できませんでした。一時フォルダーに書き込めるか確認するか、--in-process を使ってください。
  watching: 変更を監視しています。Ctrl+C で終了します。
  stillFailing_other: 'ほかに {{count}} 件のファイルが失敗したままです。'

reason:
  noCode: コードブロックがありません。
  noShape: 'コードブロックがなく、同じ文型でコードを持つ見出しもありません。最も近いのは {{line}} 行目の「{{shape}}」です。'
  hardCoded: '{{line}} 行目の「{{shape}}」のコードは、ここで値が異なる {{value}} を読まないため、再利用しません。'
  emptyGroup: テストもコードブロックもありません。
  noFunction: 関数がありません。
  noBlocks: このドキュメントには JavaScript や TypeScript のブロックがありません。
  outOfFocus: 別のテストにフォーカスがあります。

check:
  equal: 値が期待値と一致しません。
  notEqual: 値はこれと異なる必要があります。
  defined: 値は undefined 以外である必要があります。
  undefined: 値は undefined である必要があります。
  truthy: 値は真と評価される必要があります。
  falsy: 値は偽と評価される必要があります。
  close: 数値が期待値に十分近くありません。
  notClose: 数値が指定の値に近すぎます。
  greater: 値は期待値より大きい必要があります。
  atLeast: 値は期待値以上である必要があります。
  less: 値は期待値より小さい必要があります。
  atMost: 値は期待値以下である必要があります。
  instance: 値が期待したクラスのインスタンスではありません。
  notInstance: 値はこのクラスのインスタンスであってはいけません。
  contain: 値に期待した要素が含まれていません。
  notContain: 値にこの要素が含まれていてはいけません。
  length: 値の長さが期待と異なります。
  notLength: 値はこの長さであってはいけません。
  property: オブジェクトに期待したプロパティがないか、その値が異なります。
  notProperty: オブジェクトにこのプロパティがあってはいけません。
  match: 文字列が期待したパターンに一致しません。
  notMatch: 文字列はこのパターンに一致してはいけません。
  subset: オブジェクトに期待したプロパティがそろっていません。
  notSubset: オブジェクトにこれらのプロパティがすべてあってはいけません。
  throwAny: エラーがスローされるはずでしたが、スローされませんでした。
  throw: 期待とは異なるエラーがスローされました。
  notThrow: このエラーはスローされないはずでした。
  resolve: Promise は履行されるはずでしたが、拒否されました。
  reject: Promise が期待どおりに拒否されませんでした。
  promise: 値は Promise である必要があります。
  called: 関数が呼び出されませんでした。
  notCalled: 関数は呼び出されないはずでした。
  calledTimes: 関数の呼び出し回数が期待と異なります。
  notCalledTimes: 関数の呼び出し回数はこの回数であってはいけません。
  calledWith: 関数が期待した引数で呼び出されませんでした。
  notCalledWith: 関数はこの引数では呼び出されないはずでした。
  returned: 関数が正常に戻りませんでした。
  notReturned: 関数は正常に戻らないはずでした。
  returnedTimes: 関数が正常に戻った回数が期待と異なります。
  notReturnedTimes: 関数が正常に戻った回数はこの回数であってはいけません。
  returnedWith: 関数が期待した値を返しませんでした。
  notReturnedWith: 関数はこの値を返さないはずでした。
  unusable: '{{name}} はこれらの型の値には使えません。'
  failed: 検証に失敗しました。
  assertionCount: アサーションの数が宣言した数と異なります。
  notAwaited: '{{name}} による検証が待機されていないため、テストの結果に反映できませんでした。前に await を付けてください。'

graph:
  failed: 'グラフ「{{name}}」は {{values}} に対して成り立ちません。'
  failedUnnamed: 'グラフは {{values}} に対して成り立ちません。'
  unfit: '{{name}} はこの値を変換できません。'
  noValues: '{{name}} には比較する値がありません。'
  noList: プロセスは値の配列を返す必要があります。
  promise: '{{name}} の結果が Promise ですが、グラフは待機できません。値を await してから検証してください。'
  wrongArgument: '{{name}} の引数に {{value}} は指定できません。'
  tainted: '{{name}} はグラフを汚染しますが、Expect.strictTaint で禁止されています。'
  detached: '{{name}} がグラフなしで呼び出されました。メソッドとして呼び出すか、グラフ自体を渡してください。'

telescope:
  blank: '{{value}} は null、undefined、空文字列のいずれかであるべきです。'
  notBlank: '{{value}} は null、undefined、空文字列のいずれであってもいけません。'
  empty: '{{value}} は空であるべきです。'
  notEmpty: '{{value}} は空であってはいけません。'
  equal: '{{value}} は {{other}} と等しくなければなりません。'
  notEqual: '{{value}} は {{other}} と等しくてはいけません。'
  error: '{{value}} はエラーをスローするはずでしたが、スローしませんでした。'
  notError: '{{value}} はエラーをスローしないはずでしたが、{{error}} をスローしました。'
  isFalse: '{{value}} は false であるべきです。'
  notFalse: '{{value}} は false であってはいけません。'
  greaterThan: '{{value}} は {{other}} より大きくなければなりません。'
  notGreaterThan: '{{value}} は {{other}} より大きくてはいけません。'
  gte: '{{value}} は {{other}} 以上であるべきです。'
  notGte: '{{value}} は {{other}} 以上であってはいけません。'
  lessThan: '{{value}} は {{other}} 未満であるべきです。'
  notLessThan: '{{value}} は {{other}} 未満であってはいけません。'
  lte: '{{value}} は {{other}} 以下であるべきです。'
  notLte: '{{value}} は {{other}} 以下であってはいけません。'
  match: '{{other}} はパターン {{value}} に一致するべきです。'
  notMatch: '{{other}} はパターン {{value}} に一致してはいけません。'
  nil: '{{value}} は null または undefined であるべきです。'
  notNil: '{{value}} は null や undefined であってはいけません。'
  isTrue: '{{value}} は true であるべきです。'
  notTrue: '{{value}} は true であってはいけません。'
  type: '{{value}} は {{type}} 型であるべきです。'
  notType: '{{value}} は {{type}} 型であってはいけません。'
  opposite: '次の内容の逆が期待されていました: {{claim}}'
  wrongDefinition: 'makeAssertion には longer_than のような名前、メッセージ、関数を渡しますが、{{value}} が渡されました。'

arrow:
  mismatch: 値が矢印の後の値と一致しません。
  output: ブロックの出力が output ブロックの内容と一致しません。
  unreached: コードがこのコメントに到達しなかったため、検証されていません。
  orphaned: この矢印の前に値がありません。式や宣言と同じ行か、その次の行に置いてください。
  varies: コードがこの矢印に到達するたびに値が異なるため、正しい値を一つに決められません。
  promise: 値が Promise です。結果を検証するには前に await を付けてください。

problem:
  threw: 'コードが {{name}} をスローしました: {{message}}'
  threwValue: 'コードがエラーオブジェクトではない {{value}} をスローしました。'
  undeclared: 'このコードでは {{name}} が宣言されていません。ここか、上位のグループか、「before each」で宣言してください。'
  timeout: 'コードが {{limit}} ms 以内に終了しませんでした。さらに時間が必要なら timeout を増やしてください。'
  stuck: '{{limit}} ms を過ぎてもコードが動き続けていたため、停止しました。無限ループがないか確認するか、timeout を増やしてください。'
  neverSettles: コードは、もう起こり得ないことを待っています。
  exit: 'コードが {{call}} を呼び出しました。'
  killed: 'このコードの実行中に、プロセスが {{signal}} で強制終了されました。'
  crashed: 'このコードの実行中に、プロセスがステータス {{code}} で終了しました。'
  memory: このコードの実行中に、プロセスのメモリが不足しました。
  uncleanExit: '{{file}} の後、プロセスが正常に終了しませんでした。終了ハンドラーを確認してください。'
  groupFailed: 'グループが {{at}} で失敗したため、このテストは実行されませんでした。'
  failingPassed: このテストには .failing が付いていますが、成功しました。不具合が直っていれば外してください。
  focusInCi: このテストにフォーカスがあるため、CI でほかのテストが隠れてしまいます。フォーカスを外すか、--allow-only を指定してください。

note:
  unassertive: '検証なし: テストは実行されましたが、何も検証していません。'
  strict: --strict では、保留や検証なしのテストも実行の失敗になります。
  inBeforeEach: 「before each」で発生しました。
  inAfterEach: 「after each」で発生しました。
  inBeforeAll: 「before all」で発生しました。
  inAfterAll: 「after all」で発生しました。
  uncaught: 捕捉できないコールバックの中でスローされました。
  unhandled: 待機されていない Promise の拒否が原因です。
  late: このコードの終了後に発生しました。
  lateFrom: '原因は {{file}} の「{{case}}」です。'
  sharedCrash: 複数のテストが同時に実行されていたため、どれが原因かは特定できません。
  notListed: 'このテストは {{expected}} をスローする必要があります。'
  useToEqual: 見た目は同じですが、同一のオブジェクトではありません。内容を比べるには toEqual を使ってください。
  didYouMean: 'もしかして {{suggestion}} ですか？'
  called: '{{name}} が呼び出されました。'
  outputCut: 出力は 1 MiB で打ち切られました。
  reportsCut: スパイの報告は最初の 1,000 件のみ表示しています。
  timersLeft_other: 'このコードが開始したタイマー {{count}} 件が、ファイルの終了時にまだ残っていました。'
  undeclaredInDocument: 'ここまでのどのブロックも {{name}} を宣言していません。'
  earlierBlock: 'このブロックの失敗は、{{name}} を宣言するはずだった {{line}} 行目のブロックが失敗したためです。'
  fragment: '実行しないコード片であれば、ブロックを「{{fence}}」で始めてください。'
  meantToThrow: このエラーが意図したものなら、文の後に // throws と書いてください。クラス、文字列、正規表現のいずれか一つを続けることもできます。
  updated: '{{line}} 行目の期待値を更新しました。'
  notUpdated: 書き込む結果が一つに定まらないため、更新しませんでした。
  changedMeanwhile: 実行中にファイルが変更されたため、更新しませんでした。

page:
  noCase: このページにはテストがありません。「## it 1 と 2 を足す」のような見出しを追加してください。
  noTest: このスクリプトはテストを定義していません。
  noSpace: 'Markdown はこの行を見出しとして扱いません。空白を入れて「{{heading}}」と書いてください。'
  slip: 'この見出しはテストの文型ですが、「{{word}}」はキーワードではありません。もしかして「{{keyword}}」ですか？'
  unknownModifier: '修飾子 .{{name}} はありません。使える修飾子は {{known}} です。'
  openFence: 'このブロックは閉じられていないため、後続の内容を取り込んでしまいます。{{fence}} だけの行で閉じてください。'
  fenceInFence: 'このブロックが閉じる前に、{{line}} 行目で別のブロックが始まっています。{{fence}} で閉じるか、内側より長い区切りにしてください。'
  openComment: このコメントは閉じられていないため、後続の内容が隠れてしまいます。--> で閉じてください。
  swallowed: '{{line}} 行目の HTML に取り込まれるため、この行は実行されません。前に空行を入れてください。'

value:
  decimalComma: '{{written}} はこのページの言語では数値になりません。一つの数なら {{number}}、二つなら {{list}} と書き、文字列なら引用符で囲んでください。'
  commas: '{{written}} はこのページの言語では数値になりません。数値は {{number}} のように書きます。複数の数なら {{list}} と書き、文字列なら引用符で囲んでください。'
  castFailed: '抽出器「{{name}}」はこのテキストを読み取れませんでした: {{reason}}'

row:
  noColumn: '表に「{{name}}」という列がありません。名前を直すか、ドル記号なら \$ と書いてください。'
  noTable: この見出しには .each が付いていますが、表がありません。表を追加するか、.each を外してください。
  noRows: この表には行がないため、何も実行されません。行を追加してください。
  tooManyCells: この行のセルが表の列より多くなっています。セル内の縦線は \| と書いてください。
  outsideTable: この行はどの表にも属していないため、実行されません。行と行の間には何も置かず、ハイフンの行のセル数を見出し行と同じにしてください。
  repeatedColumn: '表に「{{name}}」という列が二つあります。一方の名前を変えてください。'
  splitColumns: 見出しが参照する列がこの表にそろっていません。どの表にもすべての列を入れてください。

block:
  syntax: このブロックに構文エラーがあります。修正するか、実行しないブロックなら言語名の後に「ignore」と書いてください。
  needsBeforeEach: '{{name}} は「before each」で宣言されているため、テストの実行中にしか存在しません。このコードも「before each」に移してください。'

module:
  missing: 'モジュール {{name}} が見つかりません。パスを確認するか、パッケージをインストールしてください。'
  missingSubject: 'テスト対象 {{name}} が見つかりません。パスはこのファイルのフォルダーが起点です。'
  noExport: '{{module}} は {{name}} をエクスポートしていません。'

misuse:
  outsideRun: '{{name}} は specpage がページやスクリプトを実行している間だけ使えます。'
  insideCase: '{{name}} は実行中のテストの中では呼び出せません。グループに移してください。'
  groupAsCase: 'テストのないグループは、それ自体がテストになります。モジュールの関数でテストを追加するには、describe(…) の中で呼び出してください。'
  insideHook: '{{name}} はフックの中では呼び出せません。グループに移してください。'
  hookWithoutCase: グループにテストがないため、このフックは実行されません。テストを追加するか、フックを削除してください。
  tooLate: '{{name}} がグループの準備完了後に呼び出されました。コールバックを待たずに呼び出してください。'
  wantsTitle: '{{name}} の第 1 引数はタイトルである必要があります。'
  wantsFunction: '{{name}} には関数が必要ですが、{{value}} が渡されました。'
  wantsError: '{{name}} にはクラス、文字列、正規表現、オブジェクトを渡せますが、{{value}} が渡されました。'
  expectArguments: expect に渡せる値は一つだけです。期待値は expect(a).toBe(b) のようにマッチャーに渡してください。
  todoWithFunction: '{{name}} に渡せるのはタイトルだけです。関数を実行させないには .skip を使ってください。'
  asyncGroup: グループの関数は非同期にできません。待機する処理は beforeAll に移してください。
  doneAndPromise: この関数は done を受け取り、Promise も返しています。どちらか一方だけにしてください。
  doneTwice: done が複数回呼び出されました。
  eachTable: .each には配列、タグ付きテンプレート、または "a | b" のようなヘッダーとそれに続く行を渡します。
  eachEmpty: .each の表に行がないため、何も実行されません。
  eachWidth: 'この表の各行には、列 {{header}} のそれぞれに値が一つ必要です。'
  extractor: extractor には、name、正規表現の pattern、関数の cast を持つオブジェクトを渡します。
  noMethod: '{{name}} は、このオブジェクトにメソッド {{method}} を見つけられませんでした。'
  readOnly: 'オブジェクトが読み取り専用のため、{{name}} は {{method}} を置き換えられません。'
  noSnapshots: 'スナップショットには対応していないため、{{name}} は使えません。値と比較するか、矢印と --update を使ってください。'
  noModuleMocks: 'モジュールのモックには対応していないため、{{name}} は使えません。依存を外から渡すか、オブジェクトに jest.spyOn を使ってください。'
  notOffered: '{{name}} には対応していません。'

file:
  unreadable: '{{file}} を読み込めませんでした。'
  unwritable: '{{file}} に書き込めませんでした。'
  tooLarge: '{{file}} が上限の 16 MiB を超えています。分割してください。'
  tooDeep: '入れ子が上限の {{limit}} 階層を超えています。'
  encoding: '{{file}} は有効なテキストではありません。文字コードが UTF-8 でも BOM 付き UTF-16 でもありません。UTF-8 で保存してください。'
  scriptEncoding: '{{file}} は Node が実行できない文字コード UTF-16 で保存されています。UTF-8 で保存してください。'
  yaml: YAML または JSON として正しくありません。引用符、括弧、インデントを確認してください。
  json: JSON として正しくありません。引用符、カンマ、括弧を確認してください。
  aliases: この YAML のエイリアスは展開すると上限を超えます。値を直接書いてください。
  repeatedKey: このキーが重複しています。一方を削除してください。
  notMap: 'ここは「キー: 値」形式のマップである必要があります。'

table:
  noTable: 翻訳表が見つかりません。ヘッダー行、| --- | --- | のような行、翻訳の順に書いてください。
  notText: この項目は単純な文字列ではありません。キーと翻訳を引用符で囲んでください。
  unknownPlaceholder: '{{placeholder}} に対応する値が「{{shape}}」にありません。'
  brokenPlural: '複数形の書き方が正しくありません。{1, plural, one {…} other {…} } のように書いてください。'
  noOther: この複数形には、必須の形「other」がありません。
  unknownForm: '「{{form}}」はこの言語の複数形の区分ではありません。使える区分は {{known}} です。'
  missing: '「{{key}}」の翻訳が {{file}} にありません。'
  duplicate: '「{{key}}」はすでに {{line}} 行目にあります。一方を削除してください。'
  unused: '「{{key}}」の行はどこからも使われていないようです。'
  leftOut: 'この翻訳には {{placeholder}} が含まれていません。'
  passedOver: これは警告です。正しい翻訳のないテキストは原文のまま表示します。
  notExtended: '追加しても読み取れないため、{{file}} に行を追加しませんでした。ファイルを修正してからやり直してください。'

results:
  truncated: '{{file}} は途中で切れているか、壊れています。テストを再実行して完全な結果ファイルを作ってください。'
  foreign: '{{file}} は specpage の結果ファイルではありません。--reporter json=FILE で作成してください。'
  newer: '{{file}} の結果形式はバージョン {{version}} で、より新しい specpage が必要です。'
  missingShard: 'シャード {{shard}} の結果がありません。'
  repeatedShard: 'シャード {{shard}} の結果が複数回指定されています。'
  mixedShards: これらのシャードは同じ実行のものではありません。

option:
  unknown: '{{name}} という設定はありません。'
  unknownReporter: '{{name}} というレポーターはありません。使えるレポーターは {{known}} です。'
  unreadFile: '{{file}} は読み込まれません。設定を specpage.config.yaml に移してください。'
  sameFile: '二つのレポーターが同じ {{file}} に書き込もうとしています。別々のファイルを指定してください。'
  overwritesInput: 'レポートが、この実行に含まれる {{file}} を上書きしてしまいます。別のファイルを指定してください。'
  wantsBoolean: '{{name}} には true か false を指定してください。'
  wantsCount: '{{name}} には 1 以上の整数を指定してください。'
  wantsMilliseconds: '{{name}} には 5000 のようなミリ秒数を指定してください。'
  wantsPort: '{{name}} には 0 から 65535 のポート番号を指定してください。'
  wantsLanguage: '{{name}} には de や pt-BR のような言語タグを指定してください。'
  wantsShard: '{{name}} には 2/4 のように、分割したうちの一つを指定してください。'
  wantsText: '{{name}} には文字列を指定してください。'
  wantsTexts: '{{name}} には文字列か文字列のリストを指定してください。'
  wantsAliases: '{{name}} には「it: [シナリオ]」のようにキーワードの別名を指定してください。'

cli:
  unknownFlag: 'このコマンドにオプション {{name}} はありません。--help を参照してください。'
  missingValue: '{{name}} には値が必要です。'
  noSuchPath: '{{path}} には何も見つかりません。'
  emptyFolder: 'フォルダー {{path}} に *.spec.md のページがありません。ほかのファイルを実行するには、名前か glob で指定してください。'
  noLanguage: --lang de,uk のように翻訳先の言語を指定してください。
  noResults: specpage report run.json のように、読み込む結果ファイルを指定してください。
  created: '{{file}} を作成しました'
  kept: '{{file}} はすでにあるため、そのままにしました'
  nextStep: 次に「npx specpage」を実行してください。「npx specpage --lang de」ならドイツ語で報告します。
  rowsAdded_other: '{{file}} に {{count}} 行を追加しました'
  noRowsAdded: '{{lang}} の翻訳表には、すでにすべての行があります。'
  tablesWhole: '{{lang}} の翻訳表はすべてそろっています。'
  tablesWrong_other: '{{lang}} の翻訳表に {{count}} 件の問題があります。'

wiki:
  overview: 概要
  pages: ページ
  allPages: すべてのページ
  contents: このページの内容
  previous: 前のページ
  next: 次のページ
  backlinks: このページへのリンク元
  skip: 本文へ移動
  search: 検索
  noMatch: 見つかりませんでした。
  onlyFailures: 失敗のみ
  language: 言語
  theme: ライトとダークを切り替える
  failing: 失敗あり
  pending: 保留あり
  good: 良好
  untested: テストなし
  notRun: 未実行
  result: 結果
  output: 出力
  source: ソース
  brokenLink: リンク切れ
  ranAt: '最終実行: {{time}}'
  translations: 翻訳
  translated: '{{share}} 翻訳済み'
  coverage: '説明文: {{total}} 件中 {{done}} 件'
  edit: 編集
  translate: 翻訳
  newPage: 新しいページ
  create: ページを作成
  try: 試す
  save: 保存
  cancel: キャンセル
  preview: プレビュー
  tryHint: ページを試すと、ここに結果が表示されます。試しても保存はされません。
  original: 原文
  missing: 未翻訳
  sameLanguage: このページはこの言語で書かれています。翻訳先には別の言語を選んでください。
  badRow: '「{{key}}」の翻訳は使えません。{{reason}}'
  conflict: 開いた後にファイルが変更されたため、保存しませんでした。入力した内容はそのまま残っています。
  onDisk: 現在保存されている内容を表示
  overwrite: 自分の内容で上書き
  running: 実行中…
  offline: サーバーに接続できません。
  unavailable: 表示できません
  notEditable: '{{file}} はここでは編集できません。Wiki が書き込むのは、プロジェクト内にある Wiki のページと翻訳表だけです。'
  refused: リクエストを拒否しました。specpage serve が表示したアドレスを省略せずに開いてください。
  badRequest: サーバーはこのリクエストを解釈できません。
  built: 'サイトのトップページは {{file}} です'
  foreignFile: '{{file}} は specpage が書いたファイルではないため、上書きしません。移動するか、--out で別のフォルダーを指定してください。'
  serving: Wiki は次のアドレスで開けます。コードを実行できるため、他の人には教えないでください。Ctrl+C で終了します。
  noServer: サーバーを起動できませんでした。

help:
  usage: '使い方: specpage [コマンド] [オプション] [パス…]'
  commandUsage: '使い方: specpage {{command}} [オプション] [パス…]'
  commands: 'コマンド:'
  options: 'オプション:'

command:
  run: Markdown のページとスクリプトをテストとして実行します。パスを省略すると、すべての *.spec.md を実行します。
  list: 各テストの文型、値、コードの場所を表示します。
  init: 最初のページ、そのモジュール、ドイツ語の翻訳表を作成します。
  translate: 翻訳表に足りない行を追加するか、翻訳表を検査します。
  build: ページを実行し、結果付きの静的サイトとして出力します。
  serve: そのサイトをライブで配信します。ページと翻訳を編集できます。
  report: 保存した実行結果を統合し、任意のレポーターと言語で表示します。

flag:
  lang: 'この言語を使います（例: de、pt-BR）。'
  translations: 共有の翻訳表をこのフォルダーから読み込みます。
  messages: specpage の追加または変更されたメッセージをこのフォルダーから読み込みます。
  reporter: pretty、tap、outline、junit、github、json のいずれかで報告します。=FILE を付けると保存します。
  verbose: 成功したページのテストも表示します。
  strict: 保留や検証なしのテストも失敗として扱います。
  grep: この文字列を含むテストか、この /パターン/ に一致するテストだけを実行します。
  tag: このタグを持つテストだけを実行します。!タグ なら持たないものだけです。
  bail: 最初の失敗で停止します。
  watch: 変更の影響を受けるものを再実行します。
  update: 失敗した矢印と output ブロックを実際の結果で書き換えます。
  shard: 'ファイルのうち、この部分だけを実行します（例: 2/4）。'
  timeout: 各テストの制限時間です。既定は 5000、0 は無制限です。
  setup: ファイルの前にこのモジュールを読み込みます。
  workers: この数のプロセスを使います。
  isolate: ページごとに専用のプロセスを使います。
  inProcess: デバッガー用に、ワーカープロセスを使いません。
  allowOnly: CI でフォーカス付きのテストを許可します。
  maxConcurrency: 同時に実行する並行テストの上限です。既定は 5 です。
  check: 何も書き込まず、行の不足や誤りがあれば失敗します。
  prose: 段落と通常の見出しも対象にします。
  out: このフォルダーにサイトを出力します（既定は site）。
  port: このポートで待ち受けます（既定は 4280）。使用中なら空きポートを使います。
  help: このヘルプを表示します。
  version: バージョンを表示します。
