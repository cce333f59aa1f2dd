# French. Model-written; corrections are welcome.

keywords:
  top: [monde]
  describe: [décrire]
  context: [contexte]
  it: [il, elle]
  beforeEach: [avant chaque]
  afterEach: [après chaque]
  beforeAll: [avant tout]
  afterAll: [après tout]

status:
  pass: réussi
  unassertive: sans assertion
  fail: échoué
  error: erreur
  pending: en attente
  skip: ignoré

count:
  cases_one: '{{count}} cas'
  cases_many: '{{count}} de cas'
  cases_other: '{{count}} cas'
  assertions_one: '{{count}} assertion'
  assertions_many: '{{count}} d’assertions'
  assertions_other: '{{count}} assertions'
  pass_one: '{{count}} réussi'
  pass_many: '{{count}} de réussis'
  pass_other: '{{count}} réussis'
  unassertive_one: '{{count}} sans assertion'
  unassertive_many: '{{count}} sans assertion'
  unassertive_other: '{{count}} sans assertion'
  fail_one: '{{count}} échoué'
  fail_many: '{{count}} de échoués'
  fail_other: '{{count}} échoués'
  error_one: '{{count}} erreur'
  error_many: '{{count}} d’erreurs'
  error_other: '{{count}} erreurs'
  pending_one: '{{count}} en attente'
  pending_many: '{{count}} en attente'
  pending_other: '{{count}} en attente'
  skip_one: '{{count}} ignoré'
  skip_many: '{{count}} d’ignorés'
  skip_other: '{{count}} ignorés'
  otherProblems_one: '{{count}} problème hors des cas'
  otherProblems_many: '{{count}} de problèmes hors des cas'
  otherProblems_other: '{{count}} problèmes hors des cas'

label:
  expected: Attendu
  notExpected: Non attendu
  received: Reçu
  caseAt: 'Le cas se trouve à {{at}}.'
  codeAt: 'code : {{at}}'
  shape: 'forme : {{shape}}'
  values: 'valeurs : {{values}}'
  milliseconds: '{{time}} ms'
  warning: 'Avertissement : {{text}}'

run:
  progress: 'Fichiers : {{done}} sur {{total}}'
  nothingFound: Aucun cas n’a été trouvé. Nommez une page *.spec.md, vérifiez les chemins et les filtres, ou commencez par specpage init.
  nothingRan: 'Aucun cas n’a exécuté de code : cette exécution ne prouve rien.'
  interrupted: L’exécution a été interrompue. Seuls les cas terminés figurent dans le rapport.
  bailed: L’exécution s’est arrêtée au premier échec.
  noWorker: Impossible de démarrer un processus de travail. Vérifiez que le dossier temporaire est accessible en écriture, ou utilisez --in-process.
  watching: En attente de modifications. Appuyez sur Ctrl+C pour quitter.
  stillFailing_one: '{{count}} autre fichier échoue encore.'
  stillFailing_many: '{{count}} d’autres fichiers échouent encore.'
  stillFailing_other: '{{count}} autres fichiers échouent encore.'

reason:
  noCode: Il n’a pas de bloc de code.
  noShape: 'Il n’a pas de bloc de code, et aucun titre avec du code n’a sa forme. La plus proche est « {{shape}} », ligne {{line}}.'
  hardCoded: 'Le code de « {{shape}} », ligne {{line}}, ne lit pas {{value}}, qui diffère ici : il n’est donc pas réutilisé.'
  emptyGroup: Il n’a ni cas ni bloc de code.
  noFunction: Il n’a pas de fonction.
  noBlocks: Le document n’a aucun bloc JavaScript ou TypeScript.
  outOfFocus: Un autre cas a le focus.

check:
  equal: La valeur n’est pas celle attendue.
  notEqual: La valeur aurait dû être différente.
  defined: La valeur ne devrait pas être undefined.
  undefined: La valeur devrait être undefined.
  truthy: La valeur devrait être évaluée comme vraie.
  falsy: La valeur devrait être évaluée comme fausse.
  close: Le nombre n’est pas assez proche de celui attendu.
  notClose: Le nombre ne devrait pas être aussi proche de celui indiqué.
  greater: La valeur devrait être supérieure à celle attendue.
  atLeast: La valeur devrait être supérieure ou égale à celle attendue.
  less: La valeur devrait être inférieure à celle attendue.
  atMost: La valeur devrait être inférieure ou égale à celle attendue.
  instance: La valeur n’est pas une instance de la classe attendue.
  notInstance: La valeur ne devrait pas être une instance de cette classe.
  contain: La valeur ne contient pas l’élément attendu.
  notContain: La valeur ne devrait pas contenir cet élément.
  length: La valeur n’a pas la longueur attendue.
  notLength: La valeur ne devrait pas avoir cette longueur.
  property: L’objet n’a pas la propriété attendue, ou celle-ci a une autre valeur.
  notProperty: L’objet ne devrait pas avoir cette propriété.
  match: Le texte ne correspond pas au motif attendu.
  notMatch: Le texte ne devrait pas correspondre à ce motif.
  subset: L’objet n’a pas toutes les propriétés attendues.
  notSubset: L’objet ne devrait pas avoir toutes ces propriétés.
  throwAny: Le code aurait dû lever une erreur, mais n’en a levé aucune.
  throw: Le code a levé une autre erreur que celle attendue.
  notThrow: Le code n’aurait pas dû lever cette erreur.
  resolve: La promesse aurait dû être tenue, mais elle a été rejetée.
  reject: La promesse n’a pas été rejetée comme prévu.
  promise: La valeur devrait être une promesse.
  called: La fonction n’a pas été appelée.
  notCalled: La fonction n’aurait pas dû être appelée.
  calledTimes: La fonction n’a pas été appelée le nombre de fois attendu.
  notCalledTimes: La fonction n’aurait pas dû être appelée ce nombre de fois.
  calledWith: La fonction n’a pas été appelée avec les arguments attendus.
  notCalledWith: La fonction n’aurait pas dû être appelée avec ces arguments.
  returned: La fonction ne s’est pas terminée normalement.
  notReturned: La fonction n’aurait pas dû se terminer normalement.
  returnedTimes: La fonction ne s’est pas terminée normalement le nombre de fois attendu.
  notReturnedTimes: La fonction n’aurait pas dû se terminer normalement ce nombre de fois.
  returnedWith: La fonction n’a pas renvoyé la valeur attendue.
  notReturnedWith: La fonction n’aurait pas dû renvoyer cette valeur.
  unusable: '{{name}} ne s’utilise pas avec des valeurs de ces types.'
  failed: La vérification a échoué.
  assertionCount: Le cas n’a pas fait le nombre d’assertions annoncé.
  notAwaited: 'Rien n’a attendu la vérification faite avec {{name}} : elle ne pouvait donc pas faire échouer le cas. Ajoutez await devant.'

graph:
  failed: 'Le graphe « {{name}} » n’est pas vérifié pour {{values}}.'
  failedUnnamed: 'Le graphe n’est pas vérifié pour {{values}}.'
  unfit: '{{name}} ne peut pas transformer cette valeur.'
  noValues: '{{name}} n’a aucune valeur à comparer.'
  noList: Un traitement doit renvoyer un tableau de valeurs.
  promise: '{{name}} a obtenu une promesse comme résultat, or un graphe ne peut pas attendre. Attendez la valeur avec await avant de la vérifier.'
  wrongArgument: '{{name}} n’accepte pas {{value}} comme argument.'
  tainted: '{{name}} contaminerait le graphe, ce qu’interdit Expect.strictTaint.'
  detached: '{{name}} a été appelé sans son graphe. Appelez-le comme méthode, ou passez le graphe lui-même.'

telescope:
  blank: '{{value}} devrait être null, undefined ou une chaîne vide.'
  notBlank: '{{value}} ne devrait être ni null, ni undefined, ni une chaîne vide.'
  empty: '{{value}} devrait être vide.'
  notEmpty: '{{value}} ne devrait pas être vide.'
  equal: '{{value}} devrait être égal à {{other}}.'
  notEqual: '{{value}} ne devrait pas être égal à {{other}}.'
  error: '{{value}} aurait dû lever une erreur, mais n’en a levé aucune.'
  notError: '{{value}} n’aurait pas dû lever d’erreur, mais a levé {{error}}.'
  isFalse: '{{value}} devrait valoir false.'
  notFalse: '{{value}} ne devrait pas valoir false.'
  greaterThan: '{{value}} devrait être supérieur à {{other}}.'
  notGreaterThan: '{{value}} ne devrait pas être supérieur à {{other}}.'
  gte: '{{value}} devrait être supérieur ou égal à {{other}}.'
  notGte: '{{value}} ne devrait pas être supérieur ou égal à {{other}}.'
  lessThan: '{{value}} devrait être inférieur à {{other}}.'
  notLessThan: '{{value}} ne devrait pas être inférieur à {{other}}.'
  lte: '{{value}} devrait être inférieur ou égal à {{other}}.'
  notLte: '{{value}} ne devrait pas être inférieur ou égal à {{other}}.'
  match: '{{other}} devrait correspondre au motif {{value}}.'
  notMatch: '{{other}} ne devrait pas correspondre au motif {{value}}.'
  nil: '{{value}} devrait être null ou undefined.'
  notNil: '{{value}} ne devrait être ni null ni undefined.'
  isTrue: '{{value}} devrait valoir true.'
  notTrue: '{{value}} ne devrait pas valoir true.'
  type: '{{value}} devrait être de type {{type}}.'
  notType: '{{value}} ne devrait pas être de type {{type}}.'
  opposite: 'Le contraire de ceci était attendu : {{claim}}'
  wrongDefinition: 'makeAssertion attend un nom tel que longer_than, un message et une fonction, mais a reçu {{value}}.'

arrow:
  mismatch: La valeur n’est pas celle qui suit la flèche.
  output: Le bloc n’a pas affiché ce que montre le bloc output.
  unreached: Le code n’a jamais atteint ce commentaire, qui n’a donc pas été vérifié.
  orphaned: Cette flèche ne suit aucune valeur. Placez-la sur la ligne d’une expression ou d’une déclaration, ou sur la suivante.
  varies: Le code atteint cette flèche avec des valeurs différentes, donc aucune valeur unique ne convient.
  promise: La valeur est une promesse. Ajoutez await devant pour vérifier son résultat.

problem:
  threw: 'Le code a levé {{name}} : {{message}}'
  threwValue: 'Le code a levé {{value}}, qui n’est pas un objet d’erreur.'
  undeclared: 'Rien du nom de {{name}} n’est déclaré pour ce code. Déclarez-le ici, dans un groupe parent ou sous « before each ».'
  timeout: 'Le code ne s’est pas terminé en {{limit}} ms. S’il lui faut plus de temps, augmentez son timeout.'
  stuck: 'Le code tournait encore après {{limit}} ms et a dû être arrêté. Cherchez une boucle infinie, ou augmentez son timeout.'
  neverSettles: Le code attend quelque chose qui ne peut plus se produire.
  exit: 'Le code a appelé {{call}}.'
  killed: 'Le processus a été tué par {{signal}} pendant l’exécution de ce code.'
  crashed: 'Le processus s’est terminé avec le statut {{code}} pendant l’exécution de ce code.'
  memory: Le processus a manqué de mémoire pendant l’exécution de ce code.
  uncleanExit: 'Après {{file}}, le processus ne s’est pas terminé proprement. Examinez ses gestionnaires de sortie.'
  groupFailed: 'Le cas n’a pas été exécuté, car son groupe a échoué à {{at}}.'
  failingPassed: Le cas est marqué .failing, mais il a réussi. Retirez la marque si le bug est corrigé.
  focusInCi: Ce cas a le focus, ce qui masquerait les autres en CI. Retirez le focus, ou passez --allow-only.

note:
  unassertive: 'Sans assertion : le cas a été exécuté, mais n’a rien vérifié.'
  strict: Avec --strict, les cas en attente ou sans assertion font échouer l’exécution.
  inBeforeEach: Cela s’est produit dans « before each ».
  inAfterEach: Cela s’est produit dans « after each ».
  inBeforeAll: Cela s’est produit dans « before all ».
  inAfterAll: Cela s’est produit dans « after all ».
  uncaught: L’erreur a été levée dans un callback, où rien ne pouvait l’intercepter.
  unhandled: L’erreur vient d’une promesse rejetée que rien n’attendait.
  late: Cela s’est produit après la fin de ce code.
  lateFrom: 'La cause en est « {{case}} », dans {{file}}.'
  sharedCrash: Plusieurs cas s’exécutaient en même temps, et chacun peut en être la cause.
  notListed: 'Le cas doit lever {{expected}}.'
  useToEqual: Les deux se ressemblent, mais ne sont pas le même objet. Pour comparer leur contenu, utilisez toEqual.
  didYouMean: 'Vouliez-vous dire {{suggestion}} ?'
  called: '{{name}} a été appelé.'
  outputCut: La sortie a été tronquée après 1 Mio.
  reportsCut: Seuls les 1 000 premiers signalements des espions sont affichés.
  timersLeft_one: '{{count}} minuteur lancé par ce code était encore en attente à la fin du fichier.'
  timersLeft_many: '{{count}} de minuteurs lancés par ce code étaient encore en attente à la fin du fichier.'
  timersLeft_other: '{{count}} minuteurs lancés par ce code étaient encore en attente à la fin du fichier.'
  undeclaredInDocument: 'Aucun bloc jusqu’ici ne déclare {{name}}.'
  earlierBlock: 'Ce bloc échoue seulement parce que celui de la ligne {{line}}, qui devait déclarer {{name}}, a échoué.'
  fragment: 'Si ce bloc est un fragment à ne pas exécuter, ouvrez-le avec « {{fence}} ».'
  meantToThrow: Si cette erreur est voulue, écrivez // throws après l’instruction, seul ou avec une classe, une chaîne ou une RegExp.
  updated: 'Le résultat attendu à la ligne {{line}} a été mis à jour.'
  notUpdated: La mise à jour n’a pas eu lieu, car il n’y a pas de résultat unique à écrire à la place.
  changedMeanwhile: La mise à jour n’a pas eu lieu, car le fichier a changé pendant l’exécution.

page:
  noCase: Cette page n’a aucun cas. Ajoutez un titre comme « ## it additionne 1 et 2 ».
  noTest: Ce script ne définit aucun test.
  noSpace: 'Markdown ne lit pas cette ligne comme un titre. Écrivez « {{heading}} », avec l’espace.'
  slip: 'Ce titre a la forme d’un cas, mais « {{word}} » n’est pas un mot-clé. Vouliez-vous dire « {{keyword}} » ?'
  unknownModifier: 'Le modificateur .{{name}} n’existe pas. Les modificateurs sont {{known}}.'
  openFence: 'Ce bloc n’est jamais fermé et absorbe la suite. Fermez-le avec {{fence}}, seul sur sa ligne.'
  fenceInFence: 'Ce bloc est encore ouvert quand un autre s’ouvre à la ligne {{line}}. Fermez-le avec {{fence}}, ou donnez-lui un délimiteur plus long que celui du bloc intérieur.'
  openComment: Ce commentaire n’est jamais fermé et masque la suite. Fermez-le avec -->.
  swallowed: 'Le HTML de la ligne {{line}} absorbe cette ligne, qui ne serait jamais exécutée. Ajoutez une ligne vide avant.'

value:
  decimalComma: '{{written}} n’est pas un nombre dans la langue de cette page. Écrivez {{number}} pour un nombre, {{list}} pour deux, ou mettez-le entre guillemets pour du texte.'
  commas: '{{written}} n’est pas un nombre dans la langue de cette page, où les nombres s’écrivent comme {{number}}. Écrivez {{list}} pour plusieurs nombres, ou mettez-le entre guillemets pour du texte.'
  castFailed: 'L’extracteur « {{name}} » n’a pas pu lire ce texte : {{reason}}'

row:
  noColumn: 'Le tableau n’a pas de colonne « {{name}} ». Corrigez le nom, ou écrivez \$ pour un signe dollar.'
  noTable: Ce titre est marqué .each, mais n’a pas de tableau. Ajoutez-en un, ou retirez la marque.
  noRows: 'Ce tableau n’a aucune ligne : rien ne serait exécuté. Ajoutez une ligne.'
  tooManyCells: Cette ligne a plus de cellules que le tableau n’a de colonnes. Écrivez \| pour une barre dans une cellule.
  outsideTable: Cette ligne n’est dans aucun tableau et ne serait jamais exécutée. Ne laissez rien entre les lignes et donnez à la ligne de tirets autant de cellules qu’à l’en-tête.
  repeatedColumn: 'Le tableau a deux colonnes « {{name}} ». Renommez-en une.'
  splitColumns: Les colonnes que nomme le titre ne sont pas toutes dans ce tableau. Mettez-les toutes dans chaque tableau.

block:
  syntax: Ce bloc contient une erreur de syntaxe. Corrigez-la, ou écrivez « ignore » après le langage du bloc s’il ne doit pas être exécuté.
  needsBeforeEach: '{{name}} est déclaré sous « before each » et n’existe donc que pendant un cas. Déplacez aussi ce code sous « before each ».'

module:
  missing: 'Le module {{name}} est introuvable. Vérifiez le chemin, ou installez le paquet.'
  missingSubject: 'Le sujet {{name}} est introuvable. Son chemin part du dossier de ce fichier.'
  noExport: '{{module}} n’a pas d’export nommé {{name}}.'

misuse:
  outsideRun: '{{name}} ne fonctionne que lorsque specpage exécute une page ou un script.'
  insideCase: '{{name}} ne peut pas être appelé dans un cas en cours. Déplacez-le dans un groupe.'
  groupAsCase: 'Un groupe sans cas est lui-même un cas. Pour qu’une fonction d’un module ajoute des cas, appelez-la dans describe(…).'
  insideHook: '{{name}} ne peut pas être appelé dans un hook. Déplacez-le dans un groupe.'
  hookWithoutCase: Ce hook ne serait jamais exécuté, car son groupe n’a aucun cas. Ajoutez un cas ou supprimez le hook.
  tooLate: '{{name}} a été appelé après la mise en place de son groupe. Appelez-le sans attendre un callback.'
  wantsTitle: 'Le premier argument de {{name}} doit être un titre.'
  wantsFunction: '{{name}} attend une fonction, mais a reçu {{value}}.'
  wantsError: '{{name}} accepte des classes, des textes, des expressions régulières et des objets, mais a reçu {{value}}.'
  expectArguments: expect ne prend qu’une valeur. Passez la valeur attendue à un comparateur, comme dans expect(a).toBe(b).
  todoWithFunction: '{{name}} n’accepte qu’un titre. Utilisez .skip pour qu’une fonction ne soit pas exécutée.'
  asyncGroup: La fonction d’un groupe ne doit pas être asynchrone. Déplacez l’attente dans beforeAll.
  doneAndPromise: Cette fonction prend done et renvoie aussi une promesse. N’utilisez que l’un des deux.
  doneTwice: done a été appelé plusieurs fois.
  eachTable: .each accepte un tableau, un gabarit étiqueté, ou un en-tête comme "a | b" suivi de lignes.
  eachEmpty: 'Le tableau de .each n’a aucune ligne : rien ne serait exécuté.'
  eachWidth: 'Chaque ligne de ce tableau doit avoir une valeur pour chacune des colonnes {{header}}.'
  extractor: extractor attend un objet avec un name, une expression régulière dans pattern et une fonction dans cast.
  noMethod: '{{name}} n’a trouvé aucune méthode {{method}} sur cet objet.'
  readOnly: '{{name}} ne peut pas remplacer {{method}}, car l’objet est en lecture seule.'
  noSnapshots: 'Les snapshots ne sont pas proposés : {{name}} est donc inutilisable. Comparez avec une valeur, ou utilisez une flèche et --update.'
  noModuleMocks: 'Les mocks de modules ne sont pas proposés : {{name}} est donc inutilisable. Injectez la dépendance, ou utilisez jest.spyOn sur un objet.'
  notOffered: '{{name}} n’est pas proposé.'

file:
  unreadable: 'Impossible de lire {{file}}.'
  unwritable: 'Impossible d’écrire {{file}}.'
  tooLarge: '{{file}} dépasse la limite de 16 Mio. Scindez-le.'
  tooDeep: 'L’imbrication dépasse la limite de {{limit}} niveaux.'
  encoding: '{{file}} n’est pas un texte valide : son encodage n’est ni UTF-8 ni UTF-16 avec BOM. Enregistrez-le en UTF-8.'
  scriptEncoding: '{{file}} est enregistré en UTF-16, un encodage que Node ne peut pas exécuter. Enregistrez-le en UTF-8.'
  yaml: Ce n’est pas du YAML ou du JSON valide. Vérifiez les guillemets, les crochets, les accolades et l’indentation.
  json: Ce n’est pas du JSON valide. Vérifiez les guillemets, les virgules, les crochets et les accolades.
  aliases: Les alias de ce YAML se développent au-delà de la limite. Écrivez les valeurs en entier.
  repeatedKey: Cette clé figure deux fois. Supprimez-en une.
  notMap: 'Il faut ici un dictionnaire d’entrées de la forme « clé: valeur ».'

table:
  noTable: Aucune table de traduction n’a été trouvée ici. Il faut une ligne d’en-tête, puis une ligne comme | --- | --- |, puis les traductions.
  notText: Cette entrée n’est pas du texte simple. Mettez sa clé et sa traduction entre guillemets.
  unknownPlaceholder: '{{placeholder}} ne désigne aucune valeur de « {{shape}} ».'
  brokenPlural: 'Ce pluriel est mal formé. Écrivez-le ainsi : {1, plural, one {…} other {…} }.'
  noOther: Il manque à ce pluriel la forme « other », obligatoire dans tout pluriel.
  unknownForm: '« {{form}} » n’est pas une forme de pluriel de cette langue. Ses formes sont {{known}}.'
  missing: '« {{key}} » n’a pas de traduction dans {{file}}.'
  duplicate: '« {{key}} » figure déjà à la ligne {{line}}. Supprimez l’une des deux lignes.'
  unused: 'Rien ne semble utiliser la ligne « {{key}} ».'
  leftOut: 'Cette traduction omet {{placeholder}}.'
  passedOver: Ce n’est qu’un avertissement. Les textes sans traduction valide sont affichés tels quels.
  notExtended: 'Aucune ligne n’a été ajoutée à {{file}}, car elles ne pourraient pas être relues. Corrigez le fichier, puis réessayez.'

results:
  truncated: '{{file}} est tronqué ou endommagé. Relancez les cas pour obtenir un fichier de résultats complet.'
  foreign: '{{file}} n’est pas un fichier de résultats de specpage. Créez-en un avec --reporter json=FILE.'
  newer: '{{file}} utilise la version {{version}} du format de résultats, qui demande un specpage plus récent.'
  missingShard: 'Il manque les résultats du lot {{shard}}.'
  repeatedShard: 'Les résultats du lot {{shard}} ont été fournis plusieurs fois.'
  mixedShards: Ces lots ne viennent pas de la même exécution.

option:
  unknown: 'Le paramètre {{name}} n’existe pas.'
  unknownReporter: 'Le format de rapport {{name}} n’existe pas. Les formats sont {{known}}.'
  unreadFile: '{{file}} n’est pas lu. Déplacez ses paramètres dans specpage.config.yaml.'
  sameFile: 'Deux rapports seraient écrits dans {{file}}. Donnez à chacun son propre fichier.'
  overwritesInput: 'Le rapport écraserait {{file}}, qui fait partie de cette exécution. Choisissez un autre fichier pour le rapport.'
  wantsBoolean: '{{name}} doit valoir true ou false.'
  wantsCount: '{{name}} doit être un entier supérieur ou égal à 1.'
  wantsMilliseconds: '{{name}} doit être un nombre de millisecondes, comme 5000.'
  wantsPort: '{{name}} doit être un numéro de port entre 0 et 65535.'
  wantsLanguage: '{{name}} doit être un code de langue, comme de ou pt-BR.'
  wantsShard: '{{name}} doit désigner une partie parmi plusieurs, comme 2/4.'
  wantsText: '{{name}} doit être un texte.'
  wantsTexts: '{{name}} doit être un texte ou une liste de textes.'
  wantsAliases: '{{name}} doit donner d’autres mots pour les mots-clés, comme « it: [scénario] ».'

cli:
  unknownFlag: 'Cette commande n’a pas d’option {{name}}. Voir --help.'
  missingValue: '{{name}} attend une valeur.'
  noSuchPath: 'Rien n’a été trouvé à l’emplacement {{path}}.'
  emptyFolder: 'Le dossier {{path}} ne contient aucune page *.spec.md. Pour y exécuter d’autres fichiers, nommez-les ou utilisez un glob.'
  noLanguage: Indiquez les langues cibles, par exemple --lang de,uk.
  noResults: Indiquez les fichiers de résultats à lire, par exemple specpage report run.json.
  created: '{{file}} a été créé'
  kept: '{{file}} existe déjà et a été conservé'
  nextStep: Lancez maintenant « npx specpage », puis « npx specpage --lang de » pour un rapport en allemand.
  rowsAdded_one: '{{count}} ligne ajoutée à {{file}}'
  rowsAdded_many: '{{count}} de lignes ajoutées à {{file}}'
  rowsAdded_other: '{{count}} lignes ajoutées à {{file}}'
  noRowsAdded: 'Les tables pour {{lang}} ont déjà toutes leurs lignes.'
  tablesWhole: 'Les tables pour {{lang}} sont complètes.'
  tablesWrong_one: 'Les tables pour {{lang}} ont {{count}} problème.'
  tablesWrong_many: 'Les tables pour {{lang}} ont {{count}} de problèmes.'
  tablesWrong_other: 'Les tables pour {{lang}} ont {{count}} problèmes.'

wiki:
  overview: Vue d’ensemble
  pages: Pages
  allPages: Toutes les pages
  contents: Sur cette page
  previous: Page précédente
  next: Page suivante
  backlinks: Pages qui pointent ici
  skip: Aller au contenu
  search: Rechercher
  noMatch: Aucun résultat.
  onlyFailures: Échecs seulement
  language: Langue
  theme: Basculer entre clair et sombre
  failing: En échec
  pending: En attente
  good: En ordre
  untested: Sans test
  notRun: non exécuté
  result: Résultat
  output: Sortie
  source: Code source
  brokenLink: lien cassé
  ranAt: 'Dernière exécution : {{time}}'
  translations: Traductions
  translated: 'traduite à {{share}}'
  coverage: 'Descriptions : {{done}} sur {{total}}'
  edit: Modifier
  translate: Traduire
  newPage: Nouvelle page
  create: Créer la page
  try: Essayer
  save: Enregistrer
  cancel: Annuler
  preview: Aperçu
  tryHint: Essayez la page pour voir ses résultats ici. Un essai n’enregistre rien.
  original: Original
  missing: pas encore traduit
  sameLanguage: Cette page est écrite dans cette langue. Choisissez-en une autre pour la traduire.
  badRow: 'La traduction de « {{key}} » est inutilisable. {{reason}}'
  conflict: Le fichier a changé depuis que vous l’avez ouvert, rien n’a donc été enregistré. Votre texte est toujours là.
  onDisk: Afficher la version enregistrée
  overwrite: Remplacer par ma version
  running: Exécution…
  offline: Le serveur est injoignable.
  unavailable: Affichage impossible
  notEditable: '{{file}} ne peut pas être modifié ici. Le wiki n’écrit que ses propres pages et tables de traduction, dans le projet.'
  refused: Cette requête a été refusée. Ouvrez l’adresse complète affichée par specpage serve.
  badRequest: Le serveur ne comprend pas cette requête.
  built: 'Le site commence à {{file}}'
  foreignFile: 'specpage n’a pas écrit {{file}} et ne le remplacera pas. Déplacez-le, ou choisissez un autre dossier avec --out.'
  serving: Le wiki est à cette adresse. Gardez-la pour vous, car elle permet d’exécuter du code. Appuyez sur Ctrl+C pour quitter.
  noServer: Le serveur n’a pas pu démarrer.

help:
  usage: 'Utilisation : specpage [commande] [options] [chemins…]'
  commandUsage: 'Utilisation : specpage {{command}} [options] [chemins…]'
  commands: 'Commandes :'
  options: 'Options :'

command:
  run: Exécute des pages Markdown et des scripts comme tests. Sans chemin, exécute tous les *.spec.md.
  list: Affiche chaque cas avec sa forme, ses valeurs et l’emplacement de son code.
  init: Crée une première page, son module et une table en allemand.
  translate: Ajoute les lignes manquantes aux tables de traduction, ou les vérifie.
  build: Exécute les pages et en fait un site statique, avec leurs résultats.
  serve: Sert ce site en direct, avec des éditeurs de pages et de traductions.
  report: Fusionne des exécutions enregistrées et les affiche dans le format et la langue voulus.

flag:
  lang: Utilise cette langue, comme de ou pt-BR.
  translations: Lit les tables de traduction partagées dans ce dossier.
  messages: Lit dans ce dossier des messages de specpage ajoutés ou modifiés.
  reporter: Produit un rapport pretty, tap, outline, junit, github ou json. Ajoutez =FILE pour l’enregistrer.
  verbose: Affiche aussi les cas des pages réussies.
  strict: Échoue aussi sur les cas en attente ou sans assertion.
  grep: N’exécute que les cas qui contiennent ce texte ou correspondent à ce /motif/.
  tag: N’exécute que les cas qui ont ce tag ou, avec !tag, ceux qui ne l’ont pas.
  bail: S’arrête au premier échec.
  watch: Relance ce qu’une modification affecte.
  update: Réécrit les flèches et les blocs output en échec avec le résultat obtenu.
  shard: N’exécute que cette partie des fichiers, comme 2/4.
  timeout: Accorde cette durée à chaque cas, 5000 par défaut. 0 supprime la limite.
  setup: Charge ce module avant les fichiers.
  workers: Utilise ce nombre de processus.
  isolate: Donne à chaque page son propre processus.
  inProcess: N’utilise aucun processus de travail, pour le débogage.
  allowOnly: Autorise les cas avec focus en CI.
  maxConcurrency: Exécute au plus ce nombre de cas concurrents à la fois, 5 par défaut.
  check: N’écrit rien, et échoue si une ligne manque ou est incorrecte.
  prose: Inclut les paragraphes et les titres ordinaires.
  out: Écrit le site dans ce dossier, site par défaut.
  port: Écoute sur ce port, 4280 par défaut, ou sur un port libre s’il est occupé.
  help: Affiche cette aide.
  version: Affiche la version.
