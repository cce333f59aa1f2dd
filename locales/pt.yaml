# Portuguese, as written in Brazil. Model-written; corrections are welcome.

keywords:
  top: [mundo]
  describe: [descreva, descrever]
  context: [contexto]
  it: [teste]
  beforeEach: [antes de cada]
  afterEach: [depois de cada]
  beforeAll: [antes de tudo]
  afterAll: [depois de tudo]

status:
  pass: passou
  unassertive: sem asserções
  fail: falhou
  error: erro
  pending: pendente
  skip: ignorado

count:
  cases_one: '{{count}} caso'
  cases_many: '{{count}} de casos'
  cases_other: '{{count}} casos'
  assertions_one: '{{count}} asserção'
  assertions_many: '{{count}} de asserções'
  assertions_other: '{{count}} asserções'
  pass_one: '{{count}} passou'
  pass_many: '{{count}} passaram'
  pass_other: '{{count}} passaram'
  unassertive_one: '{{count}} sem asserções'
  unassertive_many: '{{count}} sem asserções'
  unassertive_other: '{{count}} sem asserções'
  fail_one: '{{count}} falhou'
  fail_many: '{{count}} falharam'
  fail_other: '{{count}} falharam'
  error_one: '{{count}} erro'
  error_many: '{{count}} de erros'
  error_other: '{{count}} erros'
  pending_one: '{{count}} pendente'
  pending_many: '{{count}} de pendentes'
  pending_other: '{{count}} pendentes'
  skip_one: '{{count}} ignorado'
  skip_many: '{{count}} de ignorados'
  skip_other: '{{count}} ignorados'
  otherProblems_one: '{{count}} problema fora dos casos'
  otherProblems_many: '{{count}} de problemas fora dos casos'
  otherProblems_other: '{{count}} problemas fora dos casos'

label:
  expected: Esperado
  notExpected: Não esperado
  received: Recebido
  caseAt: 'O caso está em {{at}}.'
  codeAt: 'código: {{at}}'
  shape: 'forma: {{shape}}'
  values: 'valores: {{values}}'
  milliseconds: '{{time}} ms'
  warning: 'Aviso: {{text}}'

run:
  progress: '{{done}} de {{total}} arquivos'
  nothingFound: Nenhum caso foi encontrado. Nomeie uma página como *.spec.md, confira os caminhos e filtros ou comece com specpage init.
  nothingRan: Nenhum caso executou código, então esta execução não prova nada.
  interrupted: A execução foi interrompida. Só aparecem os casos que já tinham terminado.
  bailed: A execução parou na primeira falha.
  noWorker: Não foi possível iniciar um processo de trabalho. Verifique se a pasta temporária permite gravação ou use --in-process.
  watching: Aguardando alterações. Pressione Ctrl+C para sair.
  stillFailing_one: 'Mais {{count}} arquivo continua falhando.'
  stillFailing_many: 'Mais {{count}} de arquivos continuam falhando.'
  stillFailing_other: 'Mais {{count}} arquivos continuam falhando.'

reason:
  noCode: Não tem bloco de código.
  noShape: 'Não tem bloco de código, e nenhum título com código tem a sua forma. A mais próxima é “{{shape}}”, na linha {{line}}.'
  hardCoded: 'O código de “{{shape}}”, na linha {{line}}, não lê {{value}}, que aqui é diferente, e por isso não é reaproveitado.'
  emptyGroup: Não tem casos nem bloco de código.
  noFunction: Não tem função.
  noBlocks: O documento não tem nenhum bloco JavaScript ou TypeScript.
  outOfFocus: Outro caso está com o foco.

check:
  equal: O valor não é o esperado.
  notEqual: O valor deveria ser outro.
  defined: O valor não deveria ser undefined.
  undefined: O valor deveria ser undefined.
  truthy: O valor deveria ser avaliado como verdadeiro.
  falsy: O valor deveria ser avaliado como falso.
  close: O número não está próximo o bastante do esperado.
  notClose: O número não deveria estar tão próximo do indicado.
  greater: O valor deveria ser maior que o esperado.
  atLeast: O valor deveria ser maior ou igual ao esperado.
  less: O valor deveria ser menor que o esperado.
  atMost: O valor deveria ser menor ou igual ao esperado.
  instance: O valor não é uma instância da classe esperada.
  notInstance: O valor não deveria ser uma instância desta classe.
  contain: O valor não contém o item esperado.
  notContain: O valor não deveria conter este item.
  length: O valor não tem o comprimento esperado.
  notLength: O valor não deveria ter este comprimento.
  property: O objeto não tem a propriedade esperada, ou ela tem outro valor.
  notProperty: O objeto não deveria ter esta propriedade.
  match: O texto não corresponde ao padrão esperado.
  notMatch: O texto não deveria corresponder a este padrão.
  subset: O objeto não tem todas as propriedades esperadas.
  notSubset: O objeto não deveria ter todas estas propriedades.
  throwAny: O código deveria ter lançado um erro, mas não lançou nenhum.
  throw: O código lançou um erro diferente do esperado.
  notThrow: O código não deveria ter lançado este erro.
  resolve: A promise deveria ter sido resolvida, mas foi rejeitada.
  reject: A promise não foi rejeitada como esperado.
  promise: O valor deveria ser uma promise.
  called: A função não foi chamada.
  notCalled: A função não deveria ter sido chamada.
  calledTimes: A função não foi chamada o número esperado de vezes.
  notCalledTimes: A função não deveria ter sido chamada este número de vezes.
  calledWith: A função não foi chamada com os argumentos esperados.
  notCalledWith: A função não deveria ter sido chamada com estes argumentos.
  returned: A função não retornou.
  notReturned: A função não deveria ter retornado.
  returnedTimes: A função não retornou o número esperado de vezes.
  notReturnedTimes: A função não deveria ter retornado este número de vezes.
  returnedWith: A função não retornou o valor esperado.
  notReturnedWith: A função não deveria ter retornado este valor.
  unusable: '{{name}} não pode ser usado com valores destes tipos.'
  failed: A verificação falhou.
  assertionCount: O caso não fez o número de asserções anunciado.
  notAwaited: 'Nada aguardou a verificação feita com {{name}}, então ela não podia fazer o caso falhar. Coloque await antes dela.'

graph:
  failed: 'O grafo “{{name}}” não é satisfeito por {{values}}.'
  failedUnnamed: 'O grafo não é satisfeito por {{values}}.'
  unfit: '{{name}} não consegue transformar este valor.'
  noValues: '{{name}} não tem valores para comparar.'
  noList: Um processo deve retornar um array de valores.
  promise: '{{name}} obteve uma promise como resultado, e um grafo não pode esperar. Aguarde o valor com await antes de verificá-lo.'
  wrongArgument: '{{name}} não aceita {{value}} como argumento.'
  tainted: '{{name}} contaminaria o grafo, o que Expect.strictTaint proíbe.'
  detached: '{{name}} foi chamado sem o seu grafo. Chame-o como método ou passe o próprio grafo.'

telescope:
  blank: 'Esperava-se que {{value}} estivesse em branco.'
  notBlank: 'Esperava-se que {{value}} não estivesse em branco.'
  empty: 'Esperava-se que {{value}} estivesse vazio.'
  notEmpty: 'Esperava-se que {{value}} não estivesse vazio.'
  equal: 'Esperava-se que {{value}} fosse igual a {{other}}.'
  notEqual: 'Esperava-se que {{value}} não fosse igual a {{other}}.'
  error: 'Esperava-se que {{value}} lançasse um erro, mas não lançou nenhum.'
  notError: 'Esperava-se que {{value}} não lançasse nenhum erro, mas lançou {{error}}.'
  isFalse: 'Esperava-se que {{value}} fosse false.'
  notFalse: 'Esperava-se que {{value}} não fosse false.'
  greaterThan: 'Esperava-se que {{value}} fosse maior que {{other}}.'
  notGreaterThan: 'Esperava-se que {{value}} não fosse maior que {{other}}.'
  gte: 'Esperava-se que {{value}} fosse maior ou igual a {{other}}.'
  notGte: 'Esperava-se que {{value}} não fosse maior ou igual a {{other}}.'
  lessThan: 'Esperava-se que {{value}} fosse menor que {{other}}.'
  notLessThan: 'Esperava-se que {{value}} não fosse menor que {{other}}.'
  lte: 'Esperava-se que {{value}} fosse menor ou igual a {{other}}.'
  notLte: 'Esperava-se que {{value}} não fosse menor ou igual a {{other}}.'
  match: 'Esperava-se que {{other}} correspondesse ao padrão {{value}}.'
  notMatch: 'Esperava-se que {{other}} não correspondesse ao padrão {{value}}.'
  nil: 'Esperava-se que {{value}} fosse null ou undefined.'
  notNil: 'Esperava-se que {{value}} não fosse null nem undefined.'
  isTrue: 'Esperava-se que {{value}} fosse true.'
  notTrue: 'Esperava-se que {{value}} não fosse true.'
  type: 'Esperava-se que {{value}} fosse do tipo {{type}}.'
  notType: 'Esperava-se que {{value}} não fosse do tipo {{type}}.'
  opposite: 'Esperava-se o contrário disto: {{claim}}'
  wrongDefinition: 'makeAssertion precisa de um nome como longer_than, uma mensagem e uma função, mas recebeu {{value}}.'

arrow:
  mismatch: O valor não é o que vem depois da seta.
  output: O bloco não imprimiu o que o bloco output mostra.
  unreached: O código nunca chegou a este comentário, então ele não foi verificado.
  orphaned: Esta seta não acompanha nenhum valor. Coloque-a na linha de uma expressão ou declaração, ou na seguinte.
  varies: O código chega a esta seta com valores diferentes, por isso nenhum valor único está certo.
  promise: O valor é uma promise. Coloque await antes dela para verificar o resultado.

problem:
  threw: 'O código lançou {{name}}: {{message}}'
  threwValue: 'O código lançou {{value}}, que não é um objeto de erro.'
  undeclared: 'Nada chamado {{name}} foi declarado para este código. Declare-o aqui, em um grupo acima ou em “before each”.'
  timeout: 'O código não terminou em {{limit}} ms. Se precisar de mais tempo, aumente o timeout.'
  stuck: 'O código ainda estava ocupado após {{limit}} ms e teve de ser parado. Procure um loop infinito ou aumente o timeout.'
  neverSettles: O código espera por algo que não pode mais acontecer.
  exit: 'O código chamou {{call}}.'
  killed: 'O processo foi encerrado por {{signal}} durante a execução deste código.'
  crashed: 'O processo terminou com o status {{code}} durante a execução deste código.'
  memory: O processo ficou sem memória durante a execução deste código.
  uncleanExit: 'Depois de {{file}}, o processo não terminou corretamente. Confira os handlers de saída.'
  groupFailed: 'O caso não foi executado porque o seu grupo falhou em {{at}}.'
  failingPassed: O caso está marcado com .failing, mas passou. Remova a marca se o defeito foi corrigido.
  focusInCi: Este caso está com o foco, o que esconderia os outros no CI. Remova o foco ou use --allow-only.

note:
  unassertive: 'Sem asserções: o caso foi executado, mas não verificou nada.'
  strict: Com --strict, casos pendentes e sem asserções fazem a execução falhar.
  inBeforeEach: Aconteceu em “before each”.
  inAfterEach: Aconteceu em “after each”.
  inBeforeAll: Aconteceu em “before all”.
  inAfterAll: Aconteceu em “after all”.
  uncaught: Foi lançado em um callback, onde nada podia capturá-lo.
  unhandled: Vem de uma promise rejeitada que nada aguardava.
  late: Aconteceu depois que este código terminou.
  lateFrom: 'Foi causado por “{{case}}”, em {{file}}.'
  sharedCrash: Vários casos estavam em execução ao mesmo tempo, e qualquer um pode ser a causa.
  notListed: 'O caso deve lançar {{expected}}.'
  useToEqual: Os dois parecem iguais, mas não são o mesmo objeto. Para comparar o conteúdo, use toEqual.
  didYouMean: 'Você quis dizer {{suggestion}}?'
  called: '{{name}} foi chamado.'
  outputCut: A saída foi cortada após 1 MiB.
  reportsCut: Só os primeiros 1.000 avisos dos espiões são exibidos.
  timersLeft_one: '{{count}} timer iniciado por este código ainda estava pendente quando o arquivo terminou.'
  timersLeft_many: '{{count}} de timers iniciados por este código ainda estavam pendentes quando o arquivo terminou.'
  timersLeft_other: '{{count}} timers iniciados por este código ainda estavam pendentes quando o arquivo terminou.'
  undeclaredInDocument: 'Nenhum bloco até aqui declara {{name}}.'
  earlierBlock: 'Este bloco só falha porque falhou o da linha {{line}}, que deveria declarar {{name}}.'
  fragment: 'Se este bloco é um trecho que não deve ser executado, abra-o com “{{fence}}”.'
  meantToThrow: Se este erro é intencional, escreva // throws depois da instrução, sozinho ou com uma classe, uma string ou uma RegExp.
  updated: 'O resultado esperado na linha {{line}} foi atualizado.'
  notUpdated: Não foi atualizado porque não há um resultado único para escrever no lugar.
  changedMeanwhile: Não foi atualizado porque o arquivo mudou durante a execução.

page:
  noCase: Esta página não tem nenhum caso. Adicione um título como “## it soma 1 e 2”.
  noTest: Este script não define nenhum teste.
  noSpace: 'O Markdown não lê esta linha como título. Escreva “{{heading}}”, com o espaço.'
  slip: 'Este título tem a forma de um caso, mas “{{word}}” não é palavra-chave. Você quis dizer “{{keyword}}”?'
  unknownModifier: 'Não existe o modificador .{{name}}. Os modificadores são {{known}}.'
  openFence: 'Este bloco nunca é fechado e engole o que vem depois. Feche-o com {{fence}} em uma linha própria.'
  fenceInFence: 'Este bloco ainda está aberto quando outro abre na linha {{line}}. Feche-o com {{fence}} ou use um delimitador mais longo que o interno.'
  openComment: Este comentário nunca é fechado e esconde o que vem depois. Feche-o com -->.
  swallowed: 'O HTML da linha {{line}} engole esta linha, que nunca seria executada. Coloque uma linha em branco antes dela.'

value:
  decimalComma: '{{written}} não é um número no idioma desta página. Escreva {{number}} para um número, {{list}} para dois, ou use aspas se for texto.'
  commas: '{{written}} não é um número no idioma desta página, em que os números são escritos como {{number}}. Escreva {{list}} para vários números, ou use aspas se for texto.'
  castFailed: 'O extrator “{{name}}” não conseguiu ler este texto: {{reason}}'

row:
  noColumn: 'A tabela não tem uma coluna chamada “{{name}}”. Corrija o nome ou escreva \$ para um cifrão.'
  noTable: Este título está marcado com .each, mas não tem tabela. Adicione uma ou remova a marca.
  noRows: Esta tabela não tem linhas, então nada seria executado. Adicione uma linha.
  tooManyCells: Esta linha tem mais células do que a tabela tem colunas. Escreva \| para uma barra dentro de uma célula.
  outsideTable: Esta linha não está em nenhuma tabela, então nunca seria executada. Não deixe nada entre as linhas e dê à linha de traços tantas células quanto ao cabeçalho.
  repeatedColumn: 'A tabela tem duas colunas chamadas “{{name}}”. Renomeie uma.'
  splitColumns: Nem todas as colunas citadas no título estão nesta tabela. Inclua todas em cada tabela.

block:
  syntax: Este bloco tem um erro de sintaxe. Corrija-o ou escreva “ignore” após a linguagem do bloco se ele não deve ser executado.
  needsBeforeEach: '{{name}} é declarado em “before each”, então só existe durante um caso. Mova este código também para “before each”.'

module:
  missing: 'O módulo {{name}} não foi encontrado. Confira o caminho ou instale o pacote.'
  missingSubject: 'O alvo do teste, {{name}}, não foi encontrado. O caminho parte da pasta deste arquivo.'
  noExport: '{{module}} não exporta nada chamado {{name}}.'

misuse:
  outsideRun: '{{name}} só funciona enquanto o specpage executa uma página ou um script.'
  insideCase: '{{name}} não pode ser chamado dentro de um caso em execução. Mova-o para um grupo.'
  groupAsCase: 'Um grupo sem casos é ele próprio um caso. Para que uma função de um módulo acrescente casos, chame-a dentro de describe(…).'
  insideHook: '{{name}} não pode ser chamado dentro de um hook. Mova-o para um grupo.'
  hookWithoutCase: Este hook nunca seria executado, porque o seu grupo não tem casos. Adicione um caso ou remova o hook.
  tooLate: '{{name}} foi chamado depois que o seu grupo já estava montado. Chame-o sem esperar por um callback.'
  wantsTitle: 'O primeiro argumento de {{name}} deve ser um título.'
  wantsFunction: '{{name}} precisa de uma função, mas recebeu {{value}}.'
  wantsError: '{{name}} aceita classes, textos, expressões regulares e objetos, mas recebeu {{value}}.'
  expectArguments: expect aceita um só valor. Passe o esperado a um comparador, como em expect(a).toBe(b).
  todoWithFunction: '{{name}} aceita apenas um título. Use .skip para que uma função não seja executada.'
  asyncGroup: A função de um grupo não pode ser assíncrona. Mova a espera para beforeAll.
  doneAndPromise: Esta função recebe done e também retorna uma promise. Use só um dos dois.
  doneTwice: done foi chamado mais de uma vez.
  eachTable: .each aceita um array, um template com tag ou um cabeçalho como "a | b" seguido de linhas.
  eachEmpty: A tabela de .each não tem linhas, então nada seria executado.
  eachWidth: 'Cada linha desta tabela precisa de um valor para cada uma das colunas {{header}}.'
  extractor: extractor aceita um objeto com um name, uma expressão regular em pattern e uma função em cast.
  noMethod: '{{name}} não encontrou um método chamado {{method}} neste objeto.'
  readOnly: '{{name}} não pode substituir {{method}} porque o objeto é somente leitura.'
  noSnapshots: 'Não há suporte a snapshots, então {{name}} não pode ser usado. Compare com um valor ou use uma seta e --update.'
  noModuleMocks: 'Não há suporte a mocks de módulos, então {{name}} não pode ser usado. Injete a dependência ou use jest.spyOn em um objeto.'
  notOffered: 'Não há suporte a {{name}}.'

file:
  unreadable: 'Não foi possível ler {{file}}.'
  unwritable: 'Não foi possível gravar {{file}}.'
  tooLarge: '{{file}} ultrapassa o limite de 16 MiB. Divida-o.'
  tooDeep: 'O aninhamento ultrapassa o limite de {{limit}} níveis.'
  encoding: '{{file}} não é texto válido: a codificação não é UTF-8 nem UTF-16 com BOM. Salve-o como UTF-8.'
  scriptEncoding: '{{file}} está salvo como UTF-16, uma codificação que o Node não executa. Salve-o como UTF-8.'
  yaml: Isto não é YAML nem JSON válido. Confira as aspas, os colchetes, as chaves e a indentação.
  json: Isto não é JSON válido. Confira as aspas, as vírgulas, os colchetes e as chaves.
  aliases: Os aliases deste YAML se expandem além do limite. Escreva os valores por extenso.
  repeatedKey: Esta chave aparece duas vezes. Remova uma.
  notMap: 'Isto deveria ser um mapa de entradas no formato “chave: valor”.'

table:
  noTable: Nenhuma tabela de tradução foi encontrada aqui. Ela precisa de uma linha de cabeçalho, depois uma linha como | --- | --- | e depois as traduções.
  notText: Esta entrada não é texto simples. Coloque a chave e a tradução entre aspas.
  unknownPlaceholder: '{{placeholder}} não corresponde a nenhum valor de “{{shape}}”.'
  brokenPlural: 'Este plural está malformado. Escreva-o como {1, plural, one {…} other {…} }.'
  noOther: Falta a este plural a forma “other”, que todo plural precisa ter.
  unknownForm: '“{{form}}” não é uma forma de plural deste idioma. As formas são {{known}}.'
  missing: '“{{key}}” não tem tradução em {{file}}.'
  duplicate: '“{{key}}” já aparece na linha {{line}}. Remova uma das duas.'
  unused: 'Nada parece usar a linha “{{key}}”.'
  leftOut: 'Esta tradução omite {{placeholder}}.'
  passedOver: É apenas um aviso. Os textos sem tradução válida aparecem como foram escritos.
  notExtended: 'Nenhuma linha foi adicionada a {{file}}, porque não seria possível lê-las depois. Corrija o arquivo e tente de novo.'

results:
  truncated: '{{file}} está cortado ou danificado. Execute os casos de novo para obter um arquivo de resultados completo.'
  foreign: '{{file}} não é um arquivo de resultados do specpage. Gere um com --reporter json=FILE.'
  newer: '{{file}} usa a versão {{version}} do formato de resultados, que exige um specpage mais recente.'
  missingShard: 'Faltam os resultados da partição {{shard}}.'
  repeatedShard: 'Os resultados da partição {{shard}} foram informados mais de uma vez.'
  mixedShards: Estas partições não vêm da mesma execução.

option:
  unknown: 'Não existe uma configuração chamada {{name}}.'
  unknownReporter: 'Não existe um formato de relatório chamado {{name}}. Os formatos são {{known}}.'
  unreadFile: '{{file}} não é lido. Mova as configurações dele para specpage.config.yaml.'
  sameFile: 'Dois relatórios seriam gravados em {{file}}. Dê a cada um o seu próprio arquivo.'
  overwritesInput: 'O relatório sobrescreveria {{file}}, que faz parte desta execução. Escolha outro arquivo para o relatório.'
  wantsBoolean: '{{name}} deve ser true ou false.'
  wantsCount: '{{name}} deve ser um número inteiro maior ou igual a 1.'
  wantsMilliseconds: '{{name}} deve ser um número de milissegundos, como 5000.'
  wantsPort: '{{name}} deve ser um número de porta entre 0 e 65535.'
  wantsLanguage: '{{name}} deve ser um código de idioma, como de ou pt-BR.'
  wantsShard: '{{name}} deve indicar uma parte entre várias, como 2/4.'
  wantsText: '{{name}} deve ser um texto.'
  wantsTexts: '{{name}} deve ser um texto ou uma lista de textos.'
  wantsAliases: '{{name}} deve dar outras palavras para as palavras-chave, como “it: [cenário]”.'

cli:
  unknownFlag: 'Este comando não tem a opção {{name}}. Veja --help.'
  missingValue: '{{name}} precisa de um valor.'
  noSuchPath: 'Nada foi encontrado em {{path}}.'
  emptyFolder: 'A pasta {{path}} não contém nenhuma página *.spec.md. Para executar outros arquivos dela, informe os nomes ou use um glob.'
  noLanguage: Informe os idiomas de destino, por exemplo --lang de,uk.
  noResults: Informe os arquivos de resultados a ler, por exemplo specpage report run.json.
  created: '{{file}} foi criado'
  kept: '{{file}} já existe e foi mantido'
  nextStep: Agora execute “npx specpage”, e “npx specpage --lang de” para um relatório em alemão.
  rowsAdded_one: '{{count}} linha adicionada a {{file}}'
  rowsAdded_many: '{{count}} de linhas adicionadas a {{file}}'
  rowsAdded_other: '{{count}} linhas adicionadas a {{file}}'
  noRowsAdded: 'As tabelas de {{lang}} já têm todas as linhas.'
  tablesWhole: 'As tabelas de {{lang}} estão completas.'
  tablesWrong_one: 'As tabelas de {{lang}} têm {{count}} problema.'
  tablesWrong_many: 'As tabelas de {{lang}} têm {{count}} de problemas.'
  tablesWrong_other: 'As tabelas de {{lang}} têm {{count}} problemas.'

wiki:
  overview: Visão geral
  pages: Páginas
  allPages: Todas as páginas
  contents: Nesta página
  previous: Página anterior
  next: Próxima página
  backlinks: Páginas que apontam para cá
  skip: Pular para o conteúdo
  search: Buscar
  noMatch: Nada foi encontrado.
  onlyFailures: Só falhas
  language: Idioma
  theme: Alternar entre claro e escuro
  failing: Com falhas
  pending: Pendente
  good: Em ordem
  untested: Sem teste
  notRun: não executado
  result: Resultado
  output: Saída
  source: Código-fonte
  brokenLink: link quebrado
  ranAt: 'Última execução: {{time}}'
  translations: Traduções
  translated: '{{share}} traduzido'
  coverage: 'Descrições: {{done}} de {{total}}'
  edit: Editar
  translate: Traduzir
  newPage: Nova página
  create: Criar a página
  try: Testar
  save: Salvar
  cancel: Cancelar
  preview: Prévia
  tryHint: Teste a página para ver os resultados aqui. Testar não salva nada.
  original: Original
  missing: ainda sem tradução
  sameLanguage: Esta página está escrita neste idioma. Escolha outro para traduzi-la.
  badRow: 'A tradução de “{{key}}” não pode ser usada. {{reason}}'
  conflict: O arquivo mudou desde que você o abriu, por isso nada foi salvo. Seu texto continua aqui.
  onDisk: Mostrar a versão salva
  overwrite: Sobrescrever com a minha
  running: Executando…
  offline: Não foi possível conectar ao servidor.
  unavailable: Não é possível mostrar isto
  notEditable: '{{file}} não pode ser editado aqui. A wiki só grava suas próprias páginas e tabelas de tradução, dentro do projeto.'
  refused: Esta requisição foi recusada. Abra o endereço completo que o specpage serve mostrou.
  badRequest: O servidor não entende esta requisição.
  built: 'O site começa em {{file}}'
  foreignFile: 'O specpage não gravou {{file}} e não vai substituí-lo. Mova-o ou escolha outra pasta com --out.'
  serving: A wiki está neste endereço. Não o compartilhe, pois ele permite executar código. Pressione Ctrl+C para sair.
  noServer: Não foi possível iniciar o servidor.

help:
  usage: 'Uso: specpage [comando] [opções] [caminhos…]'
  commandUsage: 'Uso: specpage {{command}} [opções] [caminhos…]'
  commands: 'Comandos:'
  options: 'Opções:'

command:
  run: Executa páginas Markdown e scripts como testes. Sem caminho, executa todos os *.spec.md.
  list: Mostra cada caso com a sua forma, os seus valores e o local do seu código.
  init: Cria uma primeira página, o seu módulo e uma tabela em alemão.
  translate: Adiciona as linhas que faltam às tabelas de tradução, ou as verifica.
  build: Executa as páginas e as grava como um site estático, com seus resultados.
  serve: Serve esse site ao vivo, com editores de páginas e traduções.
  report: Junta execuções salvas e as mostra em qualquer formato e idioma.

flag:
  lang: Usa este idioma, como de ou pt-BR.
  translations: Lê desta pasta as tabelas de tradução compartilhadas.
  messages: Lê desta pasta mensagens novas ou alteradas do specpage.
  reporter: Gera o relatório como pretty, tap, outline, junit, github ou json. Acrescente =FILE para salvá-lo.
  verbose: Mostra também os casos das páginas que passaram.
  strict: Falha também com casos pendentes e sem asserções.
  grep: Executa só os casos com este texto ou que correspondam a este /padrão/.
  tag: Executa só os casos com esta tag ou, com !tag, os que não a têm.
  bail: Para na primeira falha.
  watch: Executa de novo o que for afetado por uma alteração.
  update: Reescreve com o resultado real as setas e os blocos output que falham.
  shard: Executa só esta parte dos arquivos, como 2/4.
  timeout: Dá este tempo a cada caso, 5000 por padrão. 0 é sem limite.
  setup: Carrega este módulo antes dos arquivos.
  workers: Usa este número de processos.
  isolate: Dá a cada página um processo próprio.
  inProcess: Não usa processos de trabalho, para depuração.
  allowOnly: Permite casos com foco no CI.
  maxConcurrency: Executa ao mesmo tempo no máximo este número de casos concorrentes, 5 por padrão.
  check: Não grava nada e falha se uma linha faltar ou estiver errada.
  prose: Inclui parágrafos e títulos comuns.
  out: Grava o site nesta pasta, site por padrão.
  port: Usa esta porta, 4280 por padrão, ou uma livre se ela estiver ocupada.
  help: Mostra esta ajuda.
  version: Mostra a versão.
