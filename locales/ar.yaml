# Arabic. Model-written; corrections are welcome.

keywords:
  top: [عالم]
  describe: [وصف]
  context: [سياق]
  it: [اختبار]
  beforeEach: [قبل كل اختبار]
  afterEach: [بعد كل اختبار]
  beforeAll: [قبل الكل]
  afterAll: [بعد الكل]

status:
  pass: ناجح
  unassertive: بلا تحقق
  fail: فاشل
  error: خطأ
  pending: معلّق
  skip: متخطّى

count:
  cases_zero: '{{count}} اختبار'
  cases_one: اختبار واحد
  cases_two: اختباران
  cases_few: '{{count}} اختبارات'
  cases_many: '{{count}} اختبارًا'
  cases_other: '{{count}} اختبار'
  assertions_zero: '{{count}} تحقق'
  assertions_one: تحقق واحد
  assertions_two: تحققان
  assertions_few: '{{count}} تحققات'
  assertions_many: '{{count}} تحققًا'
  assertions_other: '{{count}} تحقق'
  pass_zero: 'نجح {{count}}'
  pass_one: 'نجح {{count}}'
  pass_two: 'نجح {{count}}'
  pass_few: 'نجح {{count}}'
  pass_many: 'نجح {{count}}'
  pass_other: 'نجح {{count}}'
  unassertive_zero: '{{count}} بلا تحقق'
  unassertive_one: '{{count}} بلا تحقق'
  unassertive_two: '{{count}} بلا تحقق'
  unassertive_few: '{{count}} بلا تحقق'
  unassertive_many: '{{count}} بلا تحقق'
  unassertive_other: '{{count}} بلا تحقق'
  fail_zero: 'فشل {{count}}'
  fail_one: 'فشل {{count}}'
  fail_two: 'فشل {{count}}'
  fail_few: 'فشل {{count}}'
  fail_many: 'فشل {{count}}'
  fail_other: 'فشل {{count}}'
  error_zero: '{{count}} خطأ'
  error_one: خطأ واحد
  error_two: خطآن
  error_few: '{{count}} أخطاء'
  error_many: '{{count}} خطأً'
  error_other: '{{count}} خطأ'
  pending_zero: '{{count}} قيد الانتظار'
  pending_one: '{{count}} قيد الانتظار'
  pending_two: '{{count}} قيد الانتظار'
  pending_few: '{{count}} قيد الانتظار'
  pending_many: '{{count}} قيد الانتظار'
  pending_other: '{{count}} قيد الانتظار'
  skip_zero: 'تم تخطي {{count}}'
  skip_one: 'تم تخطي {{count}}'
  skip_two: 'تم تخطي {{count}}'
  skip_few: 'تم تخطي {{count}}'
  skip_many: 'تم تخطي {{count}}'
  skip_other: 'تم تخطي {{count}}'
  otherProblems_zero: '{{count}} مشكلة خارج الاختبارات'
  otherProblems_one: مشكلة واحدة خارج الاختبارات
  otherProblems_two: مشكلتان خارج الاختبارات
  otherProblems_few: '{{count}} مشكلات خارج الاختبارات'
  otherProblems_many: '{{count}} مشكلة خارج الاختبارات'
  otherProblems_other: '{{count}} مشكلة خارج الاختبارات'

label:
  expected: المتوقع
  notExpected: غير المتوقع
  received: الفعلي
  caseAt: 'يقع الاختبار في {{at}}.'
  codeAt: 'الكود: {{at}}'
  shape: 'القالب: {{shape}}'
  values: 'القيم: {{values}}'
  milliseconds: '{{time}} مللي ثانية'
  warning: 'تحذير: {{text}}'

run:
  progress: 'الملفات: {{done}} من {{total}}'
  nothingFound: لم يُعثر على أي اختبار. سمِّ الصفحة *.spec.md، أو راجع المسارات والمرشحات، أو ابدأ بالأمر specpage init.
  nothingRan: لم ينفّذ أي اختبار كودًا، لذا لا يثبت هذا التشغيل شيئًا.
  interrupted: قوطع التشغيل. يشمل التقرير الاختبارات المكتملة فقط.
  bailed: توقف التشغيل عند أول فشل.
  noWorker: تعذّر بدء عملية عاملة. تأكد من إمكانية الكتابة في المجلد المؤقت، أو استخدم --in-process.
  watching: في انتظار التغييرات. اضغط Ctrl+C للإيقاف.
  stillFailing_zero: 'ما زال {{count}} ملف آخر يفشل.'
  stillFailing_one: ما زال ملف آخر يفشل.
  stillFailing_two: ما زال ملفان آخران يفشلان.
  stillFailing_few: 'ما زالت {{count}} ملفات أخرى تفشل.'
  stillFailing_many: 'ما زال {{count}} ملفًا آخر يفشل.'
  stillFailing_other: 'ما زال {{count}} ملف آخر يفشل.'

reason:
  noCode: ليس له كتلة كود.
  noShape: 'ليس له كتلة كود، ولا يوجد عنوان له كود وقالبه مطابق. الأقرب هو «{{shape}}» في السطر {{line}}.'
  hardCoded: 'كود «{{shape}}» في السطر {{line}} لا يقرأ القيمة {{value}}، وهي مختلفة هنا، لذا لم يُعَد استخدامه.'
  emptyGroup: ليس فيها اختبارات ولا كتلة كود.
  noFunction: ليس له دالة.
  noBlocks: ليس في المستند أي كتلة JavaScript أو TypeScript.
  outOfFocus: التركيز على اختبار آخر.

check:
  equal: القيمة تختلف عن المتوقعة.
  notEqual: كان يجب أن تكون القيمة مختلفة.
  defined: يجب ألا تكون القيمة undefined.
  undefined: يجب أن تكون القيمة undefined.
  truthy: يجب أن تُعدّ القيمة صائبة منطقيًا.
  falsy: يجب أن تُعدّ القيمة خاطئة منطقيًا.
  close: العدد ليس قريبًا بما يكفي من المتوقع.
  notClose: يجب ألا يكون العدد بهذا القرب من العدد المعطى.
  greater: يجب أن تكون القيمة أكبر من المتوقعة.
  atLeast: يجب ألا تقل القيمة عن المتوقعة.
  less: يجب أن تكون القيمة أصغر من المتوقعة.
  atMost: يجب ألا تزيد القيمة على المتوقعة.
  instance: القيمة ليست كائنًا من الصنف المتوقع.
  notInstance: يجب ألا تكون القيمة كائنًا من هذا الصنف.
  contain: القيمة لا تحتوي على العنصر المتوقع.
  notContain: يجب ألا تحتوي القيمة على هذا العنصر.
  length: طول القيمة يختلف عن المتوقع.
  notLength: يجب ألا يكون للقيمة هذا الطول.
  property: الكائن تنقصه الخاصية المتوقعة، أو قيمتها مختلفة.
  notProperty: يجب ألا تكون للكائن هذه الخاصية.
  match: النص لا يطابق النمط المتوقع.
  notMatch: يجب ألا يطابق النص هذا النمط.
  subset: ليست للكائن كل الخصائص المتوقعة.
  notSubset: يجب ألا تكون للكائن كل هذه الخصائص.
  throwAny: كان يجب أن يرمي الكود خطأً، لكنه لم يفعل.
  throw: رمى الكود خطأً غير المتوقع.
  notThrow: كان يجب ألا يرمي الكود هذا الخطأ.
  resolve: كان يجب أن يتحقق الوعد، لكنه رُفض.
  reject: لم يُرفض الوعد كما كان متوقعًا.
  promise: يجب أن تكون القيمة وعدًا (Promise).
  called: لم تُستدعَ الدالة.
  notCalled: كان يجب ألا تُستدعى الدالة.
  calledTimes: عدد مرات استدعاء الدالة يختلف عن المتوقع.
  notCalledTimes: كان يجب ألا تُستدعى الدالة هذا العدد من المرات.
  calledWith: لم تُستدعَ الدالة بالوسائط المتوقعة.
  notCalledWith: كان يجب ألا تُستدعى الدالة بهذه الوسائط.
  returned: لم تُرجع الدالة نتيجة.
  notReturned: كان يجب ألا تُرجع الدالة نتيجة.
  returnedTimes: عدد المرات التي أرجعت فيها الدالة نتيجة يختلف عن المتوقع.
  notReturnedTimes: كان يجب ألا تُرجع الدالة نتيجة هذا العدد من المرات.
  returnedWith: لم تُرجع الدالة القيمة المتوقعة.
  notReturnedWith: كان يجب ألا تُرجع الدالة هذه القيمة.
  unusable: 'لا يمكن استخدام {{name}} مع قيم من هذه الأنواع.'
  failed: فشل التحقق.
  assertionCount: لم يُجرِ الاختبار العدد المعلن من التحققات.
  notAwaited: 'لم ينتظر شيء التحقق الذي أُجري باستخدام {{name}}، فلم يكن بوسعه إفشال الاختبار. ضع await قبله.'

graph:
  failed: 'لا يتحقق المخطط «{{name}}» للقيم {{values}}.'
  failedUnnamed: 'لا يتحقق المخطط للقيم {{values}}.'
  unfit: 'يتعذر على {{name}} تحويل هذه القيمة.'
  noValues: 'ليس لدى {{name}} قيم للمقارنة.'
  noList: يجب أن تُرجع دالة المعالجة مصفوفة من القيم.
  promise: 'كانت النتيجة في {{name}} وعدًا (Promise)، والمخطط لا يستطيع الانتظار. انتظر القيمة باستخدام await قبل فحصها.'
  wrongArgument: 'لا تقبل {{name}} القيمة {{value}} وسيطًا.'
  tainted: 'سيؤدي استدعاء {{name}} إلى تلويث المخطط، وهذا ما يمنعه Expect.strictTaint.'
  detached: 'استُدعيت {{name}} دون مخططها. استدعِها على المخطط، أو مرّر المخطط نفسه.'

telescope:
  blank: 'يجب أن تكون القيمة {{value}} إما null أو undefined أو نصًا فارغًا.'
  notBlank: 'يجب ألا تكون القيمة {{value}} هي null أو undefined أو نصًا فارغًا.'
  empty: 'يجب أن تكون القيمة {{value}} فارغة.'
  notEmpty: 'يجب ألا تكون القيمة {{value}} فارغة.'
  equal: 'يجب أن تكون القيمة {{value}} مساوية للقيمة {{other}}.'
  notEqual: 'يجب ألا تكون القيمة {{value}} مساوية للقيمة {{other}}.'
  error: 'كان يجب أن ترمي الدالة {{value}} خطأً، لكنها لم تفعل.'
  notError: 'كان يجب ألا ترمي الدالة {{value}} خطأً، لكنها رمت {{error}}.'
  isFalse: 'يجب أن تكون القيمة {{value}} هي false.'
  notFalse: 'يجب ألا تكون القيمة {{value}} هي false.'
  greaterThan: 'يجب أن تكون القيمة {{value}} أكبر من {{other}}.'
  notGreaterThan: 'يجب ألا تكون القيمة {{value}} أكبر من {{other}}.'
  gte: 'يجب أن تكون القيمة {{value}} أكبر من أو تساوي {{other}}.'
  notGte: 'يجب ألا تكون القيمة {{value}} أكبر من أو تساوي {{other}}.'
  lessThan: 'يجب أن تكون القيمة {{value}} أصغر من {{other}}.'
  notLessThan: 'يجب ألا تكون القيمة {{value}} أصغر من {{other}}.'
  lte: 'يجب أن تكون القيمة {{value}} أصغر من أو تساوي {{other}}.'
  notLte: 'يجب ألا تكون القيمة {{value}} أصغر من أو تساوي {{other}}.'
  match: 'يجب أن يطابق النص {{other}} النمط {{value}}.'
  notMatch: 'يجب ألا يطابق النص {{other}} النمط {{value}}.'
  nil: 'يجب أن تكون القيمة {{value}} إما null أو undefined.'
  notNil: 'يجب ألا تكون القيمة {{value}} هي null أو undefined.'
  isTrue: 'يجب أن تكون القيمة {{value}} هي true.'
  notTrue: 'يجب ألا تكون القيمة {{value}} هي true.'
  type: 'يجب أن تكون القيمة {{value}} من النوع {{type}}.'
  notType: 'يجب ألا تكون القيمة {{value}} من النوع {{type}}.'
  opposite: 'كان المتوقع عكس ما يلي: {{claim}}'
  wrongDefinition: 'تأخذ makeAssertion اسمًا مثل longer_than ورسالة ودالة، لكنها تلقت {{value}}.'

arrow:
  mismatch: القيمة تختلف عن المكتوبة بعد السهم.
  output: لم تطبع الكتلة ما تعرضه كتلة output.
  unreached: لم يصل الكود إلى هذا التعليق، فلم يُتحقق منه.
  orphaned: لا تسبق هذا السهم أي قيمة. ضعه في سطر تعبير أو تصريح، أو في السطر التالي.
  varies: يصل الكود إلى هذا السهم بقيم مختلفة، لذا لا توجد قيمة واحدة صحيحة.
  promise: القيمة وعد. ضع await قبلها للتحقق من نتيجتها.

problem:
  threw: 'رمى الكود {{name}}: {{message}}'
  threwValue: 'رمى الكود {{value}}، وهو ليس كائن خطأ.'
  undeclared: 'لم يُصرَّح بالاسم {{name}} لهذا الكود. صرّح به هنا، أو في مجموعة أعلى، أو تحت «before each».'
  timeout: 'لم ينتهِ الكود خلال {{limit}} مللي ثانية. إن احتاج وقتًا أطول فزِد مهلته (timeout).'
  stuck: 'ظل الكود مشغولًا بعد {{limit}} مللي ثانية فوجب إيقافه. ابحث عن حلقة لا نهائية، أو زِد مهلته (timeout).'
  neverSettles: ينتظر الكود شيئًا لم يعد ممكن الحدوث.
  exit: 'استدعى الكود {{call}}.'
  killed: 'أُنهيت العملية بالإشارة {{signal}} أثناء تنفيذ هذا الكود.'
  crashed: 'انتهت العملية بالحالة {{code}} أثناء تنفيذ هذا الكود.'
  memory: نفدت ذاكرة العملية أثناء تنفيذ هذا الكود.
  uncleanExit: 'بعد {{file}} لم تنتهِ العملية بشكل سليم. راجع معالجات الخروج فيها.'
  groupFailed: 'لم يُشغَّل الاختبار لأن مجموعته فشلت في {{at}}.'
  failingPassed: الاختبار موسوم بالعلامة .failing لكنه نجح. أزل العلامة إن كان الخلل قد أُصلح.
  focusInCi: التركيز على هذا الاختبار، وهذا يخفي البقية في CI. أزل التركيز، أو مرّر --allow-only.

note:
  unassertive: 'بلا تحقق: نُفّذ الاختبار لكنه لم يتحقق من شيء.'
  strict: مع --strict تُفشل التشغيلَ الاختباراتُ المعلّقة والتي بلا تحقق.
  inBeforeEach: حدث ذلك في «before each».
  inAfterEach: حدث ذلك في «after each».
  inBeforeAll: حدث ذلك في «before all».
  inAfterAll: حدث ذلك في «after all».
  uncaught: رُمي الخطأ داخل دالة رد نداء حيث لا يمكن التقاطه.
  unhandled: مصدر الخطأ وعد مرفوض لم ينتظره شيء.
  late: حدث ذلك بعد انتهاء هذا الكود.
  lateFrom: 'السبب هو «{{case}}» في {{file}}.'
  sharedCrash: كانت عدة اختبارات تعمل معًا، وقد يكون أي منها السبب.
  notListed: 'يجب أن يرمي الاختبار {{expected}}.'
  useToEqual: يبدوان متطابقين لكنهما ليسا الكائن نفسه. لمقارنة محتواهما استخدم toEqual.
  didYouMean: 'هل تقصد {{suggestion}}؟'
  called: 'جرى استدعاء {{name}}.'
  outputCut: اقتُطعت المخرجات بعد 1 ميبيبايت.
  reportsCut: يُعرض أول 1000 بلاغ فقط من بلاغات المراقِبات.
  timersLeft_zero: 'بقي {{count}} مؤقت بدأه هذا الكود معلّقًا عند انتهاء الملف.'
  timersLeft_one: بقي مؤقت واحد بدأه هذا الكود معلّقًا عند انتهاء الملف.
  timersLeft_two: بقي مؤقتان بدأهما هذا الكود معلّقين عند انتهاء الملف.
  timersLeft_few: 'بقيت {{count}} مؤقتات بدأها هذا الكود معلّقة عند انتهاء الملف.'
  timersLeft_many: 'بقي {{count}} مؤقتًا بدأها هذا الكود معلّقة عند انتهاء الملف.'
  timersLeft_other: 'بقي {{count}} مؤقت بدأها هذا الكود معلّقة عند انتهاء الملف.'
  undeclaredInDocument: 'لا تصرّح أي كتلة حتى هنا بالاسم {{name}}.'
  earlierBlock: 'تفشل هذه الكتلة فقط لأن كتلة السطر {{line}} فشلت، وكان عليها التصريح بالاسم {{name}}.'
  fragment: 'إن كانت هذه الكتلة مقتطفًا لا يُراد تنفيذه فابدأها بالسطر «{{fence}}».'
  meantToThrow: إن كان هذا الخطأ مقصودًا، فاكتب // throws بعد التعليمة، وحدها أو مع صنف أو نص أو تعبير نمطي واحد.
  updated: 'حُدّثت النتيجة المتوقعة في السطر {{line}}.'
  notUpdated: لم يجرِ التحديث لعدم وجود نتيجة واحدة تُكتب في هذا الموضع.
  changedMeanwhile: لم يجرِ التحديث لأن الملف تغيّر أثناء التشغيل.

page:
  noCase: ليس في هذه الصفحة أي اختبار. أضف عنوانًا مثل «## it يجمع 1 و 2».
  noTest: لا يعرّف هذا السكربت أي اختبار.
  noSpace: 'لا يقرأ Markdown هذا السطر عنوانًا. اكتب «{{heading}}» مع المسافة.'
  slip: 'لهذا العنوان قالب اختبار، لكن «{{word}}» ليست كلمة مفتاحية. هل تقصد «{{keyword}}»؟'
  unknownModifier: 'لا يوجد معدِّل باسم .{{name}}. المعدِّلات هي {{known}}.'
  openFence: 'هذه الكتلة غير مغلقة فتبتلع ما بعدها. أغلقها بكتابة {{fence}} في سطر مستقل.'
  fenceInFence: 'هذه الكتلة ما زالت مفتوحة عندما تبدأ أخرى في السطر {{line}}. أغلقها بكتابة {{fence}}، أو اجعل محدِّدها أطول من الداخلي.'
  openComment: هذا التعليق غير مغلق فيخفي ما بعده. أغلقه بكتابة -->.
  swallowed: 'يبتلع HTML في السطر {{line}} هذا السطر، فلن يُنفَّذ أبدًا. ضع قبله سطرًا فارغًا.'

value:
  decimalComma: 'ليس {{written}} عددًا في لغة هذه الصفحة. اكتب {{number}} لعدد واحد، أو {{list}} لعددين، أو ضعه بين علامتي اقتباس إن كان نصًا.'
  commas: 'ليس {{written}} عددًا في لغة هذه الصفحة، حيث تُكتب الأعداد مثل {{number}}. اكتب {{list}} لعدة أعداد، أو ضعه بين علامتي اقتباس إن كان نصًا.'
  castFailed: 'تعذّر على المستخرِج «{{name}}» قراءة هذا النص: {{reason}}'

row:
  noColumn: 'ليس في الجدول عمود باسم «{{name}}». صحّح الاسم، أو اكتب \$ لعلامة الدولار.'
  noTable: هذا العنوان موسوم بالعلامة .each لكن ليس له جدول. أضف جدولًا أو أزل العلامة.
  noRows: ليس في هذا الجدول صفوف، فلن يُنفَّذ شيء. أضف صفًا.
  tooManyCells: خلايا هذا الصف أكثر من أعمدة الجدول. اكتب \| للخط العمودي داخل الخلية.
  outsideTable: هذا الصف خارج أي جدول، لذا لن يُشغَّل أبدًا. لا تترك شيئًا بين الصفوف، واجعل عدد خلايا سطر الشرطات مساويًا لعدد خلايا الترويسة.
  repeatedColumn: 'في الجدول عمودان باسم «{{name}}». غيّر اسم أحدهما.'
  splitColumns: ليست كل الأعمدة المذكورة في العنوان موجودة في هذا الجدول. ضعها كلها في كل جدول.

block:
  syntax: في هذه الكتلة خطأ في الصياغة. صحّحه، أو اكتب «ignore» بعد اسم اللغة إن لم يكن تنفيذها مقصودًا.
  needsBeforeEach: 'صُرّح بالاسم {{name}} تحت «before each»، فهو موجود أثناء الاختبار فقط. انقل هذا الكود أيضًا إلى «before each».'

module:
  missing: 'لم يُعثر على الوحدة {{name}}. راجع المسار أو ثبّت الحزمة.'
  missingSubject: 'لم يُعثر على موضوع الاختبار {{name}}. يبدأ مساره من مجلد هذا الملف.'
  noExport: 'لا تصدّر {{module}} شيئًا باسم {{name}}.'

misuse:
  outsideRun: 'لا تعمل {{name}} إلا أثناء تشغيل specpage لصفحة أو سكربت.'
  insideCase: 'لا يمكن استدعاء {{name}} داخل اختبار جارٍ. انقل الاستدعاء إلى مجموعة.'
  groupAsCase: 'المجموعة التي لا اختبارات فيها تُعدّ اختبارًا بذاتها. لكي تضيف دالة من وحدة اختبارات، استدعها داخل describe(…).'
  insideHook: 'لا يمكن استدعاء {{name}} داخل خطّاف. انقل الاستدعاء إلى مجموعة.'
  hookWithoutCase: لن يُنفَّذ هذا الخطّاف أبدًا لأن مجموعته بلا اختبارات. أضف اختبارًا أو احذف الخطّاف.
  tooLate: 'استُدعيت {{name}} بعد اكتمال إعداد مجموعتها. استدعِها دون انتظار دالة رد نداء.'
  wantsTitle: 'يجب أن يكون الوسيط الأول للدالة {{name}} عنوانًا.'
  wantsFunction: 'تحتاج {{name}} إلى دالة، لكنها تلقت {{value}}.'
  wantsError: 'تقبل {{name}} الأصناف والنصوص والتعابير النمطية والكائنات، لكنها تلقت {{value}}.'
  expectArguments: تأخذ expect قيمة واحدة فقط. مرّر القيمة المتوقعة إلى دالة مطابقة، كما في expect(a).toBe(b).
  todoWithFunction: 'تقبل {{name}} عنوانًا فقط. استخدم .skip لمنع تنفيذ دالة.'
  asyncGroup: يجب ألا تكون دالة المجموعة غير متزامنة. انقل الانتظار إلى beforeAll.
  doneAndPromise: تأخذ هذه الدالة done وتُرجع وعدًا أيضًا. استخدم أحدهما فقط.
  doneTwice: استُدعيت done أكثر من مرة.
  eachTable: تقبل .each مصفوفة، أو قالبًا موسومًا، أو ترويسة مثل "a | b" تليها صفوف.
  eachEmpty: ليس في جدول .each صفوف، فلن يُنفَّذ شيء.
  eachWidth: 'يحتاج كل صف في هذا الجدول إلى قيمة لكل عمود من الأعمدة {{header}}.'
  extractor: تقبل extractor كائنًا فيه name وتعبير نمطي في pattern ودالة في cast.
  noMethod: 'لم تجد {{name}} دالة باسم {{method}} في هذا الكائن.'
  readOnly: 'لا تستطيع {{name}} استبدال {{method}} لأن الكائن للقراءة فقط.'
  noSnapshots: 'اللقطات غير مدعومة، فلا يمكن استخدام {{name}}. قارن بقيمة، أو استخدم سهمًا مع --update.'
  noModuleMocks: 'محاكاة الوحدات غير مدعومة، فلا يمكن استخدام {{name}}. مرّر الاعتمادية من الخارج، أو استخدم jest.spyOn على كائن.'
  notOffered: 'لا يتوفر دعم {{name}}.'

file:
  unreadable: 'تعذّرت قراءة {{file}}.'
  unwritable: 'تعذّرت كتابة {{file}}.'
  tooLarge: 'يتجاوز {{file}} الحد البالغ 16 ميبيبايت. قسّمه.'
  tooDeep: 'يتجاوز التداخل الحد الأقصى للمستويات، وهو {{limit}}.'
  encoding: 'ليس {{file}} نصًا صالحًا: ترميزه ليس UTF-8 ولا UTF-16 مع BOM. احفظه بترميز UTF-8.'
  scriptEncoding: 'حُفظ {{file}} بترميز UTF-16 الذي لا يستطيع Node تشغيله. احفظه بترميز UTF-8.'
  yaml: هذا ليس YAML أو JSON صالحًا. راجع علامات الاقتباس والأقواس والمسافات البادئة.
  json: هذا ليس JSON صالحًا. راجع علامات الاقتباس والفواصل والأقواس.
  aliases: تتوسع الأسماء المستعارة في ملف YAML هذا فوق الحد. اكتب القيم كاملة.
  repeatedKey: هذا المفتاح مكرر. احذف أحدهما.
  notMap: 'يجب أن تكون هنا مدخلات بالصيغة «مفتاح: قيمة».'

table:
  noTable: لم يُعثر هنا على جدول ترجمة. يلزم صف ترويسة، ثم صف مثل | --- | --- |، ثم الترجمات.
  notText: هذا المدخل ليس نصًا بسيطًا. ضع مفتاحه وترجمته بين علامات اقتباس.
  unknownPlaceholder: 'لا يقابل {{placeholder}} أي قيمة في «{{shape}}».'
  brokenPlural: 'صيغة الجمع هذه غير سليمة. اكتبها هكذا: {1, plural, one {…} other {…} }.'
  noOther: تنقص هذا الجمعَ الصيغةُ «other»، وهي لازمة في كل جمع.
  unknownForm: 'ليست «{{form}}» من صيغ الجمع في هذه اللغة. صيغها هي {{known}}.'
  missing: 'لا توجد ترجمة للنص «{{key}}» في {{file}}.'
  duplicate: 'للنص «{{key}}» صف سابق في السطر {{line}}. احذف أحدهما.'
  unused: 'يبدو أن الصف «{{key}}» غير مستخدم.'
  leftOut: 'تُغفل هذه الترجمة {{placeholder}}.'
  passedOver: هذا تحذير فقط. النصوص التي ليست لها ترجمة سليمة تُعرض كما كُتبت.
  notExtended: 'لم تُضف صفوف إلى {{file}} لتعذّر قراءتها بعد إضافتها. صحّح الملف وحاول مجددًا.'

results:
  truncated: 'الملف {{file}} مبتور أو تالف. أعد تشغيل الاختبارات للحصول على ملف نتائج كامل.'
  foreign: 'ليس {{file}} ملف نتائج من specpage. أنشئ واحدًا باستخدام --reporter json=FILE.'
  newer: 'يستخدم {{file}} الإصدار {{version}} من صيغة النتائج، وهو يتطلب إصدارًا أحدث من specpage.'
  missingShard: 'نتائج الجزء {{shard}} مفقودة.'
  repeatedShard: 'أُعطيت نتائج الجزء {{shard}} أكثر من مرة.'
  mixedShards: هذه الأجزاء ليست من التشغيل نفسه.

option:
  unknown: 'لا يوجد إعداد باسم {{name}}.'
  unknownReporter: 'لا توجد صيغة تقرير باسم {{name}}. الصيغ هي {{known}}.'
  unreadFile: 'لا يُقرأ الملف {{file}}. انقل إعداداته إلى specpage.config.yaml.'
  sameFile: 'سيُكتب تقريران في {{file}} نفسه. خصّص لكل منهما ملفًا.'
  overwritesInput: 'سيُكتب التقرير فوق {{file}}، وهو جزء من هذا التشغيل. اختر للتقرير ملفًا آخر.'
  wantsBoolean: 'يجب أن تكون قيمة {{name}} إما true أو false.'
  wantsCount: 'يجب أن تكون قيمة {{name}} عددًا صحيحًا لا يقل عن 1.'
  wantsMilliseconds: 'يجب أن تكون قيمة {{name}} مدة بالمللي ثانية، مثل 5000.'
  wantsPort: 'يجب أن تكون قيمة {{name}} رقم منفذ من 0 إلى 65535.'
  wantsLanguage: 'يجب أن تكون قيمة {{name}} رمز لغة، مثل de أو pt-BR.'
  wantsShard: 'يجب أن تحدد قيمة {{name}} جزءًا من عدة أجزاء، مثل 2/4.'
  wantsText: 'يجب أن تكون قيمة {{name}} نصًا.'
  wantsTexts: 'يجب أن تكون قيمة {{name}} نصًا أو قائمة نصوص.'
  wantsAliases: 'يجب أن تحدد قيمة {{name}} مرادفات للكلمات المفتاحية، مثل «it: [scenario]».'

cli:
  unknownFlag: 'ليس لهذا الأمر خيار {{name}}. راجع --help.'
  missingValue: 'يحتاج الخيار {{name}} إلى قيمة.'
  noSuchPath: 'لم يُعثر على شيء في {{path}}.'
  emptyFolder: 'ليس في المجلد {{path}} أي صفحة *.spec.md. لتشغيل ملفات أخرى فيه، سمِّها أو استخدم نمط glob.'
  noLanguage: حدّد اللغات المراد الترجمة إليها، مثل --lang de,uk.
  noResults: حدّد ملفات النتائج المراد قراءتها، مثل specpage report run.json.
  created: 'أُنشئ {{file}}'
  kept: 'أُبقي على {{file}} لأنه موجود مسبقًا'
  nextStep: شغّل الآن «npx specpage»، ثم «npx specpage --lang de» لتقرير بالألمانية.
  rowsAdded_zero: 'أُضيف {{count}} صف إلى {{file}}'
  rowsAdded_one: 'أُضيف صف واحد إلى {{file}}'
  rowsAdded_two: 'أُضيف صفان إلى {{file}}'
  rowsAdded_few: 'أُضيفت {{count}} صفوف إلى {{file}}'
  rowsAdded_many: 'أُضيف {{count}} صفًا إلى {{file}}'
  rowsAdded_other: 'أُضيف {{count}} صف إلى {{file}}'
  noRowsAdded: 'جداول {{lang}} فيها كل الصفوف بالفعل.'
  tablesWhole: 'جداول {{lang}} مكتملة.'
  tablesWrong_zero: 'في جداول {{lang}} {{count}} مشكلة.'
  tablesWrong_one: 'في جداول {{lang}} مشكلة واحدة.'
  tablesWrong_two: 'في جداول {{lang}} مشكلتان.'
  tablesWrong_few: 'في جداول {{lang}} {{count}} مشكلات.'
  tablesWrong_many: 'في جداول {{lang}} {{count}} مشكلة.'
  tablesWrong_other: 'في جداول {{lang}} {{count}} مشكلة.'

wiki:
  overview: نظرة عامة
  pages: الصفحات
  allPages: كل الصفحات
  contents: في هذه الصفحة
  previous: الصفحة السابقة
  next: الصفحة التالية
  backlinks: صفحات تشير إلى هنا
  skip: انتقل إلى المحتوى
  search: بحث
  noMatch: لا توجد نتائج.
  onlyFailures: الإخفاقات فقط
  language: اللغة
  theme: التبديل بين الفاتح والداكن
  failing: فاشلة
  pending: معلّقة
  good: سليمة
  untested: غير مختبَرة
  notRun: لم يُشغَّل
  result: النتيجة
  output: المخرجات
  source: المصدر
  brokenLink: رابط معطّل
  ranAt: 'آخر تشغيل: {{time}}'
  translations: الترجمات
  translated: 'تُرجم {{share}}'
  coverage: 'الأوصاف: {{done}} من {{total}}'
  edit: تحرير
  translate: ترجمة
  newPage: صفحة جديدة
  create: إنشاء الصفحة
  try: تجربة
  save: حفظ
  cancel: إلغاء
  preview: معاينة
  tryHint: جرّب الصفحة لترى نتائجها هنا. التجربة لا تحفظ شيئًا.
  original: الأصل
  missing: لم يُترجم بعد
  sameLanguage: هذه الصفحة مكتوبة بهذه اللغة. اختر لغة أخرى لتترجمها إليها.
  badRow: 'لا يمكن استخدام ترجمة «{{key}}». {{reason}}'
  conflict: تغيّر الملف منذ فتحته، لذا لم يُحفظ شيء. ما زال نصك هنا.
  onDisk: عرض النسخة المحفوظة الآن
  overwrite: حفظ نسختي فوقها
  running: جارٍ التشغيل…
  offline: تعذّر الاتصال بالخادم.
  unavailable: تعذّر العرض
  notEditable: 'لا يمكن تحرير {{file}} هنا. لا يكتب الويكي إلا صفحاته وجداول ترجمته داخل المشروع.'
  refused: رُفض هذا الطلب. افتح العنوان الكامل الذي طبعه specpage serve.
  badRequest: لا يفهم الخادم هذا الطلب.
  built: 'يبدأ الموقع من {{file}}'
  foreignFile: 'لم يكتب specpage الملف {{file}} ولن يستبدله. انقله، أو اختر مجلدًا آخر باستخدام --out.'
  serving: الويكي متاح على هذا العنوان. لا تشاركه مع أحد، فهو يتيح تشغيل الشيفرة. اضغط Ctrl+C للإيقاف.
  noServer: تعذّر تشغيل الخادم.

help:
  usage: 'الاستخدام: specpage [الأمر] [الخيارات] [المسارات…]'
  commandUsage: 'الاستخدام: specpage {{command}} [الخيارات] [المسارات…]'
  commands: 'الأوامر:'
  options: 'الخيارات:'

command:
  run: يشغّل صفحات Markdown والسكربتات كاختبارات. دون مسار يشغّل كل ملفات *.spec.md.
  list: يعرض كل اختبار مع قالبه وقيمه وموضع كوده.
  init: ينشئ صفحة أولى ووحدتها وجدولًا بالألمانية.
  translate: يضيف الصفوف الناقصة إلى جداول الترجمة، أو يفحصها.
  build: يشغّل الصفحات ويكتبها موقعًا ثابتًا مع نتائجها.
  serve: يعرض هذا الموقع مباشرةً، مع محرر للصفحات والترجمات.
  report: يدمج نتائج محفوظة ويعرضها بأي صيغة وأي لغة.

flag:
  lang: استخدم هذه اللغة، مثل de أو pt-BR.
  translations: اقرأ جداول الترجمة المشتركة من هذا المجلد.
  messages: اقرأ رسائل specpage المضافة أو المعدّلة من هذا المجلد.
  reporter: أخرج التقرير بصيغة pretty أو tap أو outline أو junit أو github أو json. أضف =FILE لحفظه.
  verbose: اعرض اختبارات الصفحات الناجحة أيضًا.
  strict: اعتبر الاختبارات المعلّقة والتي بلا تحقق فشلًا أيضًا.
  grep: شغّل فقط الاختبارات التي فيها هذا النص أو التي تطابق هذا /النمط/.
  tag: شغّل فقط الاختبارات التي لها هذا الوسم، أو التي ليس لها إن سبقته علامة !.
  bail: توقف عند أول فشل.
  watch: أعد تشغيل ما يتأثر بأي تغيير.
  update: أعد كتابة الأسهم وكتل output الفاشلة بالنتيجة الفعلية.
  shard: شغّل هذا الجزء فقط من الملفات، مثل 2/4.
  timeout: امنح كل اختبار هذه المدة، والافتراضي 5000. القيمة 0 تعني بلا حد.
  setup: حمّل هذه الوحدة قبل الملفات.
  workers: استخدم هذا العدد من العمليات.
  isolate: امنح كل صفحة عملية خاصة بها.
  inProcess: لا تستخدم عمليات عاملة، لأغراض التنقيح.
  allowOnly: اسمح بالاختبارات المركَّز عليها في CI.
  maxConcurrency: شغّل معًا هذا العدد على الأكثر من الاختبارات المتزامنة، والافتراضي 5.
  check: لا تكتب شيئًا، وأنهِ بالفشل إن كان صف ناقصًا أو خاطئًا.
  prose: ضمّن الفقرات والعناوين العادية.
  out: اكتب الموقع في هذا المجلد، والافتراضي site.
  port: استمع على هذا المنفذ، والافتراضي 4280، أو على منفذ متاح إن كان مشغولًا.
  help: اعرض هذه المساعدة.
  version: اعرض الإصدار.
