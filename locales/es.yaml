# Spanish. Model-written; corrections are welcome.

keywords:
  top: [mundo]
  describe: [describe, describir]
  context: [contexto]
  it: [prueba]
  beforeEach: [antes de cada]
  afterEach: [después de cada]
  beforeAll: [antes de todo]
  afterAll: [después de todo]

status:
  pass: superado
  unassertive: sin aserciones
  fail: fallido
  error: error
  pending: pendiente
  skip: omitido

count:
  cases_one: '{{count}} caso'
  cases_many: '{{count}} de casos'
  cases_other: '{{count}} casos'
  assertions_one: '{{count}} aserción'
  assertions_many: '{{count}} de aserciones'
  assertions_other: '{{count}} aserciones'
  pass_one: '{{count}} superado'
  pass_many: '{{count}} de superados'
  pass_other: '{{count}} superados'
  unassertive_one: '{{count}} sin aserciones'
  unassertive_many: '{{count}} sin aserciones'
  unassertive_other: '{{count}} sin aserciones'
  fail_one: '{{count}} fallido'
  fail_many: '{{count}} de fallidos'
  fail_other: '{{count}} fallidos'
  error_one: '{{count}} error'
  error_many: '{{count}} de errores'
  error_other: '{{count}} errores'
  pending_one: '{{count}} pendiente'
  pending_many: '{{count}} de pendientes'
  pending_other: '{{count}} pendientes'
  skip_one: '{{count}} omitido'
  skip_many: '{{count}} de omitidos'
  skip_other: '{{count}} omitidos'
  otherProblems_one: '{{count}} problema fuera de los casos'
  otherProblems_many: '{{count}} de problemas fuera de los casos'
  otherProblems_other: '{{count}} problemas fuera de los casos'

label:
  expected: Esperado
  notExpected: No esperado
  received: Recibido
  caseAt: 'El caso está en {{at}}.'
  codeAt: 'código: {{at}}'
  shape: 'forma: {{shape}}'
  values: 'valores: {{values}}'
  milliseconds: '{{time}} ms'
  warning: 'Advertencia: {{text}}'

run:
  progress: '{{done}} de {{total}} archivos'
  nothingFound: No se encontró ningún caso. Nombra una página *.spec.md, revisa las rutas y los filtros o empieza con specpage init.
  nothingRan: Ningún caso ejecutó código, así que esta ejecución no demuestra nada.
  interrupted: La ejecución se interrumpió. Solo se muestran los casos que habían terminado.
  bailed: La ejecución se detuvo en el primer fallo.
  noWorker: No se pudo iniciar un proceso de trabajo. Comprueba que se puede escribir en la carpeta temporal o usa --in-process.
  watching: Esperando cambios. Pulsa Ctrl+C para salir.
  stillFailing_one: 'Sigue fallando {{count}} archivo más.'
  stillFailing_many: 'Siguen fallando {{count}} de archivos más.'
  stillFailing_other: 'Siguen fallando {{count}} archivos más.'

reason:
  noCode: No tiene ningún bloque de código.
  noShape: 'No tiene bloque de código y ningún encabezado con código tiene su forma. La más parecida es «{{shape}}», en la línea {{line}}.'
  hardCoded: 'El código de «{{shape}}» de la línea {{line}} no lee {{value}}, que aquí es distinto, así que no se reutiliza.'
  emptyGroup: No tiene casos ni bloque de código.
  noFunction: No tiene función.
  noBlocks: El documento no tiene ningún bloque de JavaScript o TypeScript.
  outOfFocus: Otro caso tiene el foco.

check:
  equal: El valor no es el esperado.
  notEqual: El valor debería haber sido otro.
  defined: El valor no debería ser undefined.
  undefined: El valor debería ser undefined.
  truthy: El valor debería evaluarse como verdadero.
  falsy: El valor debería evaluarse como falso.
  close: El número no se acerca lo suficiente al esperado.
  notClose: El número no debería acercarse tanto al indicado.
  greater: El valor debería ser mayor que el esperado.
  atLeast: El valor debería ser mayor o igual que el esperado.
  less: El valor debería ser menor que el esperado.
  atMost: El valor debería ser menor o igual que el esperado.
  instance: El valor no es una instancia de la clase esperada.
  notInstance: El valor no debería ser una instancia de esta clase.
  contain: El valor no contiene el elemento esperado.
  notContain: El valor no debería contener este elemento.
  length: El valor no tiene la longitud esperada.
  notLength: El valor no debería tener esta longitud.
  property: Al objeto le falta la propiedad esperada, o esta tiene otro valor.
  notProperty: El objeto no debería tener esta propiedad.
  match: El texto no coincide con el patrón esperado.
  notMatch: El texto no debería coincidir con este patrón.
  subset: El objeto no tiene todas las propiedades esperadas.
  notSubset: El objeto no debería tener todas estas propiedades.
  throwAny: El código debería haber lanzado un error, pero no lanzó ninguno.
  throw: El código lanzó un error distinto del esperado.
  notThrow: El código no debería haber lanzado este error.
  resolve: La promesa debería haberse cumplido, pero fue rechazada.
  reject: La promesa no fue rechazada como se esperaba.
  promise: El valor debería ser una promesa.
  called: No se llamó a la función.
  notCalled: No se debería haber llamado a la función.
  calledTimes: No se llamó a la función el número de veces esperado.
  notCalledTimes: No se debería haber llamado a la función este número de veces.
  calledWith: No se llamó a la función con los argumentos esperados.
  notCalledWith: No se debería haber llamado a la función con estos argumentos.
  returned: La función no retornó.
  notReturned: La función no debería haber retornado.
  returnedTimes: La función no retornó el número de veces esperado.
  notReturnedTimes: La función no debería haber retornado este número de veces.
  returnedWith: La función no devolvió el valor esperado.
  notReturnedWith: La función no debería haber devuelto este valor.
  unusable: '{{name}} no se puede usar con valores de estos tipos.'
  failed: La comprobación falló.
  assertionCount: El caso no hizo el número de aserciones anunciado.
  notAwaited: 'Nada esperó a la comprobación hecha con {{name}}, así que no podía hacer fallar el caso. Pon await delante.'

graph:
  failed: 'El grafo «{{name}}» no se cumple para {{values}}.'
  failedUnnamed: 'El grafo no se cumple para {{values}}.'
  unfit: '{{name}} no puede transformar este valor.'
  noValues: '{{name}} no tiene valores que comparar.'
  noList: Un proceso debe devolver un array de valores.
  promise: '{{name}} obtuvo una promesa como resultado, y un grafo no puede esperar. Espera el valor con await antes de comprobarlo.'
  wrongArgument: '{{name}} no admite {{value}} como argumento.'
  tainted: '{{name}} contaminaría el grafo, y Expect.strictTaint lo prohíbe.'
  detached: 'Se llamó a {{name}} sin su grafo. Llámalo como método o pasa el propio grafo.'

telescope:
  blank: 'Se esperaba que {{value}} estuviera en blanco.'
  notBlank: 'Se esperaba que {{value}} no estuviera en blanco.'
  empty: 'Se esperaba que {{value}} estuviera vacío.'
  notEmpty: 'Se esperaba que {{value}} no estuviera vacío.'
  equal: 'Se esperaba que {{value}} fuera igual a {{other}}.'
  notEqual: 'Se esperaba que {{value}} no fuera igual a {{other}}.'
  error: 'Se esperaba que {{value}} lanzara un error, pero no lanzó ninguno.'
  notError: 'Se esperaba que {{value}} no lanzara ningún error, pero lanzó {{error}}.'
  isFalse: 'Se esperaba que {{value}} fuera false.'
  notFalse: 'Se esperaba que {{value}} no fuera false.'
  greaterThan: 'Se esperaba que {{value}} fuera mayor que {{other}}.'
  notGreaterThan: 'Se esperaba que {{value}} no fuera mayor que {{other}}.'
  gte: 'Se esperaba que {{value}} fuera mayor o igual que {{other}}.'
  notGte: 'Se esperaba que {{value}} no fuera mayor o igual que {{other}}.'
  lessThan: 'Se esperaba que {{value}} fuera menor que {{other}}.'
  notLessThan: 'Se esperaba que {{value}} no fuera menor que {{other}}.'
  lte: 'Se esperaba que {{value}} fuera menor o igual que {{other}}.'
  notLte: 'Se esperaba que {{value}} no fuera menor o igual que {{other}}.'
  match: 'Se esperaba que {{other}} coincidiera con el patrón {{value}}.'
  notMatch: 'Se esperaba que {{other}} no coincidiera con el patrón {{value}}.'
  nil: 'Se esperaba que {{value}} fuera null o undefined.'
  notNil: 'Se esperaba que {{value}} no fuera null ni undefined.'
  isTrue: 'Se esperaba que {{value}} fuera true.'
  notTrue: 'Se esperaba que {{value}} no fuera true.'
  type: 'Se esperaba que {{value}} fuera de tipo {{type}}.'
  notType: 'Se esperaba que {{value}} no fuera de tipo {{type}}.'
  opposite: 'Se esperaba lo contrario de esto: {{claim}}'
  wrongDefinition: 'makeAssertion necesita un nombre como longer_than, un mensaje y una función, pero recibió {{value}}.'

arrow:
  mismatch: El valor no es el que sigue a la flecha.
  output: El bloque no imprimió lo que muestra el bloque output.
  unreached: El código nunca llegó a este comentario, así que no se comprobó.
  orphaned: Esta flecha no sigue a ningún valor. Ponla en la línea de una expresión o declaración, o en la siguiente.
  varies: El código llega a esta flecha con valores distintos, así que ningún valor único es correcto.
  promise: El valor es una promesa. Pon await delante para comprobar su resultado.

problem:
  threw: 'El código lanzó {{name}}: {{message}}'
  threwValue: 'El código lanzó {{value}}, que no es un objeto de error.'
  undeclared: 'No hay nada llamado {{name}} declarado para este código. Decláralo aquí, en un grupo superior o bajo «before each».'
  timeout: 'El código no terminó en {{limit}} ms. Si necesita más, aumenta su timeout.'
  stuck: 'El código seguía ocupado tras {{limit}} ms y hubo que detenerlo. Busca un bucle infinito o aumenta su timeout.'
  neverSettles: El código espera algo que ya no puede ocurrir.
  exit: 'El código llamó a {{call}}.'
  killed: 'La señal {{signal}} terminó el proceso mientras se ejecutaba este código.'
  crashed: 'El proceso terminó con el estado {{code}} mientras se ejecutaba este código.'
  memory: El proceso se quedó sin memoria mientras se ejecutaba este código.
  uncleanExit: 'Después de {{file}}, el proceso no terminó limpiamente. Revisa sus manejadores de salida.'
  groupFailed: 'El caso no se ejecutó porque su grupo falló en {{at}}.'
  failingPassed: El caso está marcado con .failing, pero se superó. Quita la marca si el fallo ya está corregido.
  focusInCi: Este caso tiene el foco, lo que ocultaría los demás en CI. Quita el foco o usa --allow-only.

note:
  unassertive: 'Sin aserciones: el caso se ejecutó, pero no comprobó nada.'
  strict: Con --strict, los casos pendientes y sin aserciones hacen fallar la ejecución.
  inBeforeEach: Ocurrió en «before each».
  inAfterEach: Ocurrió en «after each».
  inBeforeAll: Ocurrió en «before all».
  inAfterAll: Ocurrió en «after all».
  uncaught: Se lanzó en un callback, donde nada podía capturarlo.
  unhandled: Viene de una promesa rechazada a la que nada esperaba.
  late: Llegó cuando este código ya había terminado.
  lateFrom: 'Lo causó «{{case}}», en {{file}}.'
  sharedCrash: Había varios casos ejecutándose a la vez y cualquiera puede ser la causa.
  notListed: 'El caso debe lanzar {{expected}}.'
  useToEqual: Los dos parecen iguales, pero no son el mismo objeto. Para comparar su contenido, usa toEqual.
  didYouMean: '¿Quisiste decir {{suggestion}}?'
  called: 'Se llamó a {{name}}.'
  outputCut: La salida se cortó al llegar a 1 MiB.
  reportsCut: Solo se muestran los primeros 1000 avisos de los espías.
  timersLeft_one: '{{count}} temporizador iniciado por este código seguía pendiente al terminar el archivo.'
  timersLeft_many: '{{count}} de temporizadores iniciados por este código seguían pendientes al terminar el archivo.'
  timersLeft_other: '{{count}} temporizadores iniciados por este código seguían pendientes al terminar el archivo.'
  undeclaredInDocument: 'Ningún bloque hasta aquí declara {{name}}.'
  earlierBlock: 'Este bloque falla solo porque falló el de la línea {{line}}, que debía declarar {{name}}.'
  fragment: 'Si este bloque es un fragmento que no debe ejecutarse, ábrelo con «{{fence}}».'
  meantToThrow: Si este error es intencionado, escribe // throws tras la sentencia, solo o con una clase, una cadena o una RegExp.
  updated: 'Se actualizó el resultado esperado de la línea {{line}}.'
  notUpdated: No se actualizó porque no hay un único resultado que escribir en su lugar.
  changedMeanwhile: No se actualizó porque el archivo cambió durante la ejecución.

page:
  noCase: Esta página no tiene ningún caso. Añade un encabezado como «## it suma 1 y 2».
  noTest: Este script no define ninguna prueba.
  noSpace: 'Markdown no lee esta línea como encabezado. Escribe «{{heading}}», con el espacio.'
  slip: 'Este encabezado tiene la forma de un caso, pero «{{word}}» no es una palabra clave. ¿Quisiste decir «{{keyword}}»?'
  unknownModifier: 'No existe el modificador .{{name}}. Los modificadores son {{known}}.'
  openFence: 'Este bloque nunca se cierra y se traga lo que sigue. Ciérralo con {{fence}} en una línea aparte.'
  fenceInFence: 'Este bloque sigue abierto cuando se abre otro en la línea {{line}}. Ciérralo con {{fence}} o usa un delimitador más largo que el interior.'
  openComment: Este comentario nunca se cierra y oculta lo que sigue. Ciérralo con -->.
  swallowed: 'El HTML de la línea {{line}} se traga esta línea, que nunca se ejecutaría. Pon una línea en blanco antes.'

value:
  decimalComma: '{{written}} no es un número en el idioma de esta página. Escribe {{number}} para un número, {{list}} para dos, o ponlo entre comillas si es texto.'
  commas: '{{written}} no es un número en el idioma de esta página, donde los números se escriben como {{number}}. Escribe {{list}} para varios números, o ponlo entre comillas si es texto.'
  castFailed: 'El extractor «{{name}}» no pudo leer este texto: {{reason}}'

row:
  noColumn: 'La tabla no tiene ninguna columna llamada «{{name}}». Corrige el nombre o escribe \$ para un signo de dólar.'
  noTable: Este encabezado está marcado con .each, pero no tiene tabla. Añade una o quita la marca.
  noRows: Esta tabla no tiene filas, así que no se ejecutaría nada. Añade una fila.
  tooManyCells: Esta fila tiene más celdas que columnas la tabla. Escribe \| para una barra dentro de una celda.
  outsideTable: Esta fila no está en ninguna tabla, así que nunca se ejecutaría. No dejes nada entre las filas y da a la línea de guiones tantas celdas como al encabezado.
  repeatedColumn: 'La tabla tiene dos columnas llamadas «{{name}}». Cambia el nombre de una.'
  splitColumns: No todas las columnas que nombra el encabezado están en esta tabla. Ponlas todas en cada tabla.

block:
  syntax: Este bloque tiene un error de sintaxis. Corrígelo o escribe «ignore» tras el lenguaje del bloque si no debe ejecutarse.
  needsBeforeEach: '{{name}} se declara bajo «before each», así que solo existe mientras se ejecuta un caso. Mueve también este código bajo «before each».'

module:
  missing: 'No se encontró el módulo {{name}}. Revisa la ruta o instala el paquete.'
  missingSubject: 'No se encontró el sujeto {{name}}. Su ruta parte de la carpeta de este archivo.'
  noExport: '{{module}} no exporta nada llamado {{name}}.'

misuse:
  outsideRun: '{{name}} solo funciona mientras specpage ejecuta una página o un script.'
  insideCase: 'No se puede llamar a {{name}} dentro de un caso en ejecución. Muévelo a un grupo.'
  groupAsCase: 'Un grupo sin casos es un caso en sí mismo. Para que una función de un módulo añada casos, llámala dentro de describe(…).'
  insideHook: 'No se puede llamar a {{name}} dentro de un hook. Muévelo a un grupo.'
  hookWithoutCase: Este hook nunca se ejecutaría, porque su grupo no tiene casos. Añade un caso o quita el hook.
  tooLate: 'Se llamó a {{name}} cuando su grupo ya estaba preparado. Llámalo sin esperar a un callback.'
  wantsTitle: 'El primer argumento de {{name}} debe ser un título.'
  wantsFunction: '{{name}} necesita una función, pero recibió {{value}}.'
  wantsError: '{{name}} acepta clases, textos, expresiones regulares y objetos, pero recibió {{value}}.'
  expectArguments: expect admite un solo valor. Pasa el esperado a un comparador, como en expect(a).toBe(b).
  todoWithFunction: '{{name}} solo acepta un título. Usa .skip para que una función no se ejecute.'
  asyncGroup: La función de un grupo no puede ser asíncrona. Mueve la espera a beforeAll.
  doneAndPromise: Esta función recibe done y además devuelve una promesa. Usa solo una de las dos cosas.
  doneTwice: Se llamó a done más de una vez.
  eachTable: .each acepta un array, una plantilla etiquetada o una cabecera como "a | b" seguida de filas.
  eachEmpty: La tabla de .each no tiene filas, así que no se ejecutaría nada.
  eachWidth: 'Cada fila de esta tabla necesita un valor para cada una de las columnas {{header}}.'
  extractor: extractor acepta un objeto con un name, una expresión regular en pattern y una función en cast.
  noMethod: '{{name}} no encontró ningún método llamado {{method}} en este objeto.'
  readOnly: '{{name}} no puede reemplazar {{method}} porque el objeto es de solo lectura.'
  noSnapshots: 'No se ofrecen snapshots, así que no se puede usar {{name}}. Compara con un valor o usa una flecha y --update.'
  noModuleMocks: 'No se ofrecen mocks de módulos, así que no se puede usar {{name}}. Inyecta la dependencia o usa jest.spyOn sobre un objeto.'
  notOffered: '{{name}} no está disponible.'

file:
  unreadable: 'No se pudo leer {{file}}.'
  unwritable: 'No se pudo escribir {{file}}.'
  tooLarge: '{{file}} supera el límite de 16 MiB. Divídelo.'
  tooDeep: 'El anidamiento supera el límite de {{limit}} niveles.'
  encoding: '{{file}} no es texto válido: su codificación no es UTF-8 ni UTF-16 con BOM. Guárdalo como UTF-8.'
  scriptEncoding: '{{file}} está guardado como UTF-16, una codificación que Node no puede ejecutar. Guárdalo como UTF-8.'
  yaml: Esto no es YAML ni JSON válido. Revisa las comillas, los corchetes, las llaves y la sangría.
  json: Esto no es JSON válido. Revisa las comillas, las comas, los corchetes y las llaves.
  aliases: Los alias de este YAML se expanden más allá del límite. Escribe los valores completos.
  repeatedKey: Esta clave aparece dos veces. Quita una.
  notMap: 'Esto debería ser un mapa de entradas con la forma «clave: valor».'

table:
  noTable: Aquí no se encontró ninguna tabla de traducción. Necesita una fila de cabecera, luego una fila como | --- | --- | y luego las traducciones.
  notText: Esta entrada no es texto simple. Pon su clave y su traducción entre comillas.
  unknownPlaceholder: '{{placeholder}} no corresponde a ningún valor de «{{shape}}».'
  brokenPlural: 'Este plural está mal formado. Escríbelo como {1, plural, one {…} other {…} }.'
  noOther: A este plural le falta la forma «other», que todo plural necesita.
  unknownForm: '«{{form}}» no es una forma de plural de este idioma. Sus formas son {{known}}.'
  missing: '«{{key}}» no tiene traducción en {{file}}.'
  duplicate: '«{{key}}» ya tiene una fila en la línea {{line}}. Quita una.'
  unused: 'Parece que nada usa la fila «{{key}}».'
  leftOut: 'Esta traducción omite {{placeholder}}.'
  passedOver: Es solo una advertencia. Los textos sin una traducción válida se muestran tal como están escritos.
  notExtended: 'No se añadieron filas a {{file}} porque no se podrían volver a leer. Corrige el archivo e inténtalo de nuevo.'

results:
  truncated: '{{file}} está cortado o dañado. Vuelve a ejecutar los casos para obtener un archivo de resultados completo.'
  foreign: '{{file}} no es un archivo de resultados de specpage. Crea uno con --reporter json=FILE.'
  newer: '{{file}} usa la versión {{version}} del formato de resultados, que necesita un specpage más reciente.'
  missingShard: 'Faltan los resultados de la partición {{shard}}.'
  repeatedShard: 'Los resultados de la partición {{shard}} se indicaron más de una vez.'
  mixedShards: Estas particiones no vienen de la misma ejecución.

option:
  unknown: 'No existe ningún ajuste llamado {{name}}.'
  unknownReporter: 'No existe ningún formato de informe llamado {{name}}. Los formatos son {{known}}.'
  unreadFile: '{{file}} no se lee. Mueve sus ajustes a specpage.config.yaml.'
  sameFile: 'Dos informes se escribirían en {{file}}. Da a cada uno su propio archivo.'
  overwritesInput: 'El informe sobrescribiría {{file}}, que forma parte de esta ejecución. Elige otro archivo para el informe.'
  wantsBoolean: '{{name}} debe ser true o false.'
  wantsCount: '{{name}} debe ser un número entero mayor o igual que 1.'
  wantsMilliseconds: '{{name}} debe ser un número de milisegundos, como 5000.'
  wantsPort: '{{name}} debe ser un número de puerto entre 0 y 65535.'
  wantsLanguage: '{{name}} debe ser una etiqueta de idioma, como de o pt-BR.'
  wantsShard: '{{name}} debe indicar una parte de varias, como 2/4.'
  wantsText: '{{name}} debe ser un texto.'
  wantsTexts: '{{name}} debe ser un texto o una lista de textos.'
  wantsAliases: '{{name}} debe dar más palabras para las palabras clave, como «it: [escenario]».'

cli:
  unknownFlag: 'Este comando no tiene la opción {{name}}. Consulta --help.'
  missingValue: '{{name}} necesita un valor.'
  noSuchPath: 'No se encontró nada en {{path}}.'
  emptyFolder: 'La carpeta {{path}} no contiene ninguna página *.spec.md. Para ejecutar otros archivos suyos, nómbralos o usa un glob.'
  noLanguage: Indica los idiomas a los que traducir, por ejemplo --lang de,uk.
  noResults: Indica los archivos de resultados que leer, por ejemplo specpage report run.json.
  created: 'Se creó {{file}}'
  kept: 'Se conservó {{file}}, que ya existía'
  nextStep: Ahora ejecuta «npx specpage», y «npx specpage --lang de» para un informe en alemán.
  rowsAdded_one: 'Se añadió {{count}} fila a {{file}}'
  rowsAdded_many: 'Se añadieron {{count}} de filas a {{file}}'
  rowsAdded_other: 'Se añadieron {{count}} filas a {{file}}'
  noRowsAdded: 'Las tablas de {{lang}} ya tienen todas sus filas.'
  tablesWhole: 'Las tablas de {{lang}} están completas.'
  tablesWrong_one: 'Las tablas de {{lang}} tienen {{count}} problema.'
  tablesWrong_many: 'Las tablas de {{lang}} tienen {{count}} de problemas.'
  tablesWrong_other: 'Las tablas de {{lang}} tienen {{count}} problemas.'

wiki:
  overview: Resumen
  pages: Páginas
  allPages: Todas las páginas
  contents: En esta página
  previous: Página anterior
  next: Página siguiente
  backlinks: Páginas que enlazan aquí
  skip: Saltar al contenido
  search: Buscar
  noMatch: No se encontró nada.
  onlyFailures: Solo fallos
  language: Idioma
  theme: Cambiar entre claro y oscuro
  failing: Con fallos
  pending: Pendiente
  good: En orden
  untested: Sin probar
  notRun: sin ejecutar
  result: Resultado
  output: Salida
  source: Código fuente
  brokenLink: enlace roto
  ranAt: 'Última ejecución: {{time}}'
  translations: Traducciones
  translated: '{{share}} traducido'
  coverage: 'Descripciones: {{done}} de {{total}}'
  edit: Editar
  translate: Traducir
  newPage: Página nueva
  create: Crear la página
  try: Probar
  save: Guardar
  cancel: Cancelar
  preview: Vista previa
  tryHint: Prueba la página para ver aquí sus resultados. Al probar no se guarda nada.
  original: Original
  missing: aún sin traducir
  sameLanguage: Esta página está escrita en este idioma. Elige otro al que traducirla.
  badRow: 'La traducción de «{{key}}» no se puede usar. {{reason}}'
  conflict: El archivo ha cambiado desde que lo abriste, así que no se guardó nada. Tu texto sigue aquí.
  onDisk: Mostrar la versión guardada
  overwrite: Sobrescribir con la mía
  running: Ejecutando…
  offline: No se puede conectar con el servidor.
  unavailable: No se puede mostrar
  notEditable: '{{file}} no se puede editar aquí. La wiki solo escribe sus propias páginas y tablas de traducción, dentro del proyecto.'
  refused: Se rechazó esta petición. Abre la dirección completa que mostró specpage serve.
  badRequest: El servidor no entiende esta petición.
  built: 'El sitio empieza en {{file}}'
  foreignFile: 'specpage no escribió {{file}} y no lo reemplazará. Muévelo o elige otra carpeta con --out.'
  serving: La wiki está en esta dirección. No la compartas, porque permite ejecutar código. Pulsa Ctrl+C para salir.
  noServer: No se pudo iniciar el servidor.

help:
  usage: 'Uso: specpage [comando] [opciones] [rutas…]'
  commandUsage: 'Uso: specpage {{command}} [opciones] [rutas…]'
  commands: 'Comandos:'
  options: 'Opciones:'

command:
  run: Ejecuta páginas Markdown y scripts como pruebas. Sin ruta, ejecuta todos los *.spec.md.
  list: Muestra cada caso con su forma, sus valores y la ubicación de su código.
  init: Crea una primera página, su módulo y una tabla en alemán.
  translate: Añade las filas que faltan a las tablas de traducción, o las comprueba.
  build: Ejecuta las páginas y las escribe como un sitio estático, con sus resultados.
  serve: Sirve ese sitio en vivo, con editores de páginas y traducciones.
  report: Combina ejecuciones guardadas y las muestra en cualquier formato e idioma.

flag:
  lang: Usa este idioma, como de o pt-BR.
  translations: Lee de esta carpeta las tablas de traducción compartidas.
  messages: Lee de esta carpeta mensajes de specpage nuevos o modificados.
  reporter: Informa como pretty, tap, outline, junit, github o json. Añade =FILE para guardarlo.
  verbose: Muestra también los casos de las páginas superadas.
  strict: Falla también con los casos pendientes y sin aserciones.
  grep: Ejecuta solo los casos con este texto o que coincidan con este /patrón/.
  tag: Ejecuta solo los casos con esta etiqueta o, con !etiqueta, los que no la tienen.
  bail: Se detiene en el primer fallo.
  watch: Vuelve a ejecutar lo que se vea afectado por un cambio.
  update: Reescribe con el resultado real las flechas y los bloques output que fallan.
  shard: Ejecuta solo esta parte de los archivos, como 2/4.
  timeout: Da este tiempo a cada caso, 5000 por defecto. 0 es sin límite.
  setup: Carga este módulo antes de los archivos.
  workers: Usa este número de procesos.
  isolate: Da a cada página su propio proceso.
  inProcess: No usa procesos de trabajo, para poder depurar.
  allowOnly: Permite casos con foco en CI.
  maxConcurrency: Ejecuta a la vez como máximo este número de casos concurrentes, 5 por defecto.
  check: No escribe nada y falla si una fila falta o es incorrecta.
  prose: Incluye los párrafos y los encabezados simples.
  out: Escribe el sitio en esta carpeta, site por defecto.
  port: Usa este puerto, 4280 por defecto, o uno libre si está ocupado.
  help: Muestra esta ayuda.
  version: Muestra la versión.
