// The tree that the pinned @swc/core gives. Its own types lag behind its parser, and leave some nodes without a span.
// Only the fields that the compiler reads are here.

/** Offsets into the source text. */
export interface Span {
  start: number;
  end: number;
}

interface Argument {
  spread: object | null;
  expression: Node;
}

interface Typed {
  typeAnnotation?: Node | null;
}

interface FunctionParts {
  params: Node[];
  /** Null for a TypeScript overload. */
  body: Node | null;
  async: boolean;
  generator: boolean;
  typeParameters?: Node | null;
  returnType?: Node | null;
}

interface Method {
  key: Node;
  function: FunctionParts;
}

interface Call {
  callee: Node;
  arguments: Argument[];
}

interface Request {
  source: StringLiteral;
  typeOnly: boolean;
}

type Around = { expression: Node } & Typed;
type Loop = { left: Node; right: Node; body: Node };
type Branch = { test: Node; consequent: Node };
type Name = Identifier | StringLiteral;

interface Modules {
  Module: { body: Node[] };
  ImportDeclaration: Request & {
    specifiers: NodeOf<'ImportSpecifier' | 'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier'>[];
  };
  ImportSpecifier: { local: Identifier; imported: Name | null; isTypeOnly: boolean };
  ImportDefaultSpecifier: { local: Identifier };
  ImportNamespaceSpecifier: { local: Identifier };
  ExportAllDeclaration: Request;
  ExportNamedDeclaration: {
    source: StringLiteral | null;
    typeOnly: boolean;
    specifiers: NodeOf<'ExportSpecifier' | 'ExportNamespaceSpecifier' | 'ExportDefaultSpecifier'>[];
  };
  ExportSpecifier: { orig: Name; exported: Name | null; isTypeOnly: boolean };
  ExportNamespaceSpecifier: { name: Name };
  ExportDeclaration: { declaration: Node };
  ExportDefaultDeclaration: { decl: Node };
  ExportDefaultExpression: Around;
}

interface Declarations {
  VariableDeclaration: {
    kind: 'const' | 'let' | 'var';
    declare: boolean;
    declarations: NodeOf<'VariableDeclarator'>[];
  };
  VariableDeclarator: { id: Node; init: Node | null };
  FunctionDeclaration: FunctionParts & { identifier: Identifier; declare: boolean };
  FunctionBody: { stmts: Node[] };
  Parameter: { pat: Node };
  ClassDeclaration: { identifier: Identifier; declare: boolean; body: Node[] };
  Constructor: { params: Node[] };
  ClassMethod: Method;
  PrivateMethod: Method;
  ArrayPattern: Typed & { elements: (Node | null)[] };
  ObjectPattern: Typed & {
    properties: NodeOf<'AssignmentPatternProperty' | 'KeyValuePatternProperty' | 'RestElement'>[];
  };
  AssignmentPattern: { left: Node; right: Node };
  AssignmentPatternProperty: { key: Identifier; value: Node | null };
  KeyValuePatternProperty: { key: Node; value: Node };
  RestElement: Typed & { argument: Node };
}

interface Statements {
  BlockStatement: { stmts: Node[] };
  ExpressionStatement: Around;
  ReturnStatement: { argument: Node | null };
  IfStatement: Branch & { alternate: Node | null };
  SwitchStatement: { discriminant: Node };
  SwitchCase: { test: Node | null };
  ForInStatement: Loop;
  ForOfStatement: Loop & { await: boolean };
  CatchClause: { param: Node | null };
}

interface Expressions {
  /** With its name, `ctxt` identifies a variable. The name of a property or a label has none, or 0. */
  Identifier: Typed & { value: string; ctxt?: number };
  StringLiteral: { value: string; raw: string };
  NumericLiteral: { value: number };
  BooleanLiteral: { value: boolean };
  RegExpLiteral: { flags: string };
  TemplateLiteral: { expressions: Node[]; quasis: NodeOf<'TemplateElement'>[] };
  TemplateElement: { raw: string };
  TaggedTemplateExpression: { tag: Node };
  ArrayExpression: { elements: (Argument | null)[] };
  ObjectExpression: {
    properties: NodeOf<
      'Identifier' | 'KeyValueProperty' | 'MethodProperty' | 'GetterProperty' | 'SetterProperty' | 'SpreadElement'
    >[];
  };
  KeyValueProperty: { key: Node; value: Node };
  MethodProperty: FunctionParts & { key: Node };
  GetterProperty: Method;
  SetterProperty: Method;
  SpreadElement: { arguments: Node; spread: Span };
  Computed: Around;
  FunctionExpression: FunctionParts & { identifier: Identifier | null };
  ArrowFunctionExpression: FunctionParts;
  ClassExpression: { identifier: Identifier | null; body: Node[] };
  MemberExpression: { object: Node; property: NodeOf<'Identifier' | 'Computed' | 'PrivateName'> };
  CallExpression: Call;
  NewExpression: { callee: Node; arguments: Argument[] | null };
  OptionalChainingExpression: { base: Node; optional: boolean };
  UnaryExpression: { operator: string; argument: Node };
  UpdateExpression: { argument: Node };
  AwaitExpression: { argument: Node };
  BinaryExpression: { operator: string; left: Node; right: Node };
  AssignmentExpression: { operator: string; left: Node; right: Node };
  ConditionalExpression: Branch & { alternate: Node };
  SequenceExpression: { expressions: Node[] };
  ParenthesisExpression: Around;
  MetaProperty: { kind: 'import.meta' | 'new.target' };
}

interface Jsx {
  JSXElement: { opening: JSXOpeningElement; children: JSXChild[]; closing: NodeOf<'JSXClosingElement'> | null };
  JSXFragment: { children: JSXChild[] };
  JSXOpeningElement: {
    name: JSXName;
    attributes: NodeOf<'JSXAttribute' | 'SpreadElement'>[];
    typeArguments?: Node | null;
  };
  JSXClosingElement: { name: JSXName };
  JSXAttribute: {
    name: NodeOf<'Identifier' | 'JSXNamespacedName'>;
    value: NodeOf<'StringLiteral' | 'JSXExpressionContainer' | 'JSXElement' | 'JSXFragment'> | null;
  };
  JSXMemberExpression: { object: Node; property: Identifier };
  JSXNamespacedName: { namespace: Identifier; name: Identifier };
  JSXExpressionContainer: Around;
  JSXSpreadChild: Around;
  JSXText: { value: string; raw: string };
}

interface TypeScript extends Record<TypeWrapper, Around> {
  TsEnumDeclaration: { id: Identifier; declare: boolean; isConst: boolean; members: NodeOf<'TsEnumMember'>[] };
  TsEnumMember: { id: Name; init: Node | null };
  TsModuleDeclaration: { id: Name; declare: boolean };
  TsImportEqualsDeclaration: { id: Identifier };
  TsParameterProperty: { param: Node };
  TsPropertySignature: Typed & { key: Node };
}

export type TypeWrapper = `Ts${
  'AsExpression' | 'SatisfiesExpression' | 'NonNullExpression' | 'ConstAssertion' | 'TypeAssertion' | 'Instantiation'}`;

/** Nodes that are only told apart, or walked through. */
type OtherType =
  | `${'Null' | 'BigInt'}Literal`
  | `${'This' | 'Yield' | 'SuperProp' | 'JSXEmpty'}Expression`
  | `${'Break' | 'Continue' | 'Debugger' | 'Empty' | 'Labeled' | 'Throw' | 'Try' | 'With'}Statement`
  | `${'For' | 'While' | 'DoWhile'}Statement`
  | `${'Class' | 'Private'}Property`
  | `JSX${'Opening' | 'Closing'}Fragment`
  | `Ts${'TypeAnnotation' | 'TypeReference' | 'TypeQuery' | 'ModuleBlock' | 'ExportAssignment'}`
  | 'AutoAccessor'
  | 'Decorator'
  | 'ExportDefaultSpecifier'
  | 'Import'
  | 'PrivateName'
  | 'StaticBlock'
  | 'Super'
  | 'UsingDeclaration';

interface Fields extends Modules, Declarations, Statements, Expressions, Jsx, TypeScript, Record<OtherType, object> {}

export type NodeType = keyof Fields;
export type NodeOf<Type extends NodeType> = Type extends unknown ? { type: Type; span: Span } & Fields[Type] : never;
export type Node = NodeOf<NodeType>;

export type Identifier = NodeOf<'Identifier'>;
export type StringLiteral = NodeOf<'StringLiteral'>;
export type CallExpression = NodeOf<'CallExpression'>;
export type MemberExpression = NodeOf<'MemberExpression'>;
export type ObjectExpression = NodeOf<'ObjectExpression'>;
export type JSXElement = NodeOf<'JSXElement'>;
export type JSXFragment = NodeOf<'JSXFragment'>;
export type JSXOpeningElement = NodeOf<'JSXOpeningElement'>;
export type JSXAttribute = NodeOf<'JSXAttribute'>;
export type JSXName = NodeOf<'Identifier' | 'JSXMemberExpression' | 'JSXNamespacedName'>;
export type JSXChild = NodeOf<'JSXText' | 'JSXExpressionContainer' | 'JSXSpreadChild' | 'JSXElement' | 'JSXFragment'>;
export type FunctionNode = NodeOf<
  'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression' | 'ClassMethod'
>;
