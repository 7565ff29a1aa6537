/**
 * The framework. Every name here is a promise, so the list is kept by hand.
 * @module skriptkit
 */
export { createSkript, type Skript, type SkriptOptions } from "./loader/skript.js";
export type { Parsed } from "./loader/structures.js";
export { nearestWord } from "./parser/dictionary.js";
export { PatternError } from "./pattern/errors.js";
export { expandPattern } from "./pattern/expansion.js";
export { javaRegex } from "./pattern/java-regex.js";
export type { Time } from "./pattern/slot-spec.js";
export { TextPattern } from "./pattern/text-pattern.js";
export { type Addon, defineAddon, type Prompt, type Samples, type Slip } from "./registry/addon.js";
export type { CatalogFacts } from "./registry/catalog-facts.js";
export type { PluginFacts } from "./registry/plugin-facts.js";
export { type Plugins, pluginsOf } from "./registry/plugins.js";
export type { FailedLine, Repair } from "./registry/repair.js";
export { boundedList, collectBounded } from "./runtime/bounded-list.js";
export { type Cancel, type Clock, VirtualClock } from "./runtime/clock.js";
export type { Code, Compiler } from "./runtime/compiler/compiler.js";
export type { DirectFunction } from "./runtime/compiler/direct-calls.js";
export type { Context } from "./runtime/context.js";
export type { Engine } from "./runtime/engine.js";
export { defineEvent, type EventType, type EventValue, type Occurrence } from "./runtime/events.js";
export { andThen, type Flow, Jump, Pause } from "./runtime/flow.js";
export type { Cell } from "./runtime/frame.js";
export { defineFunction, type FunctionDefinition } from "./runtime/functions.js";
export { withLock } from "./runtime/locks.js";
export type { MemoryGauge } from "./runtime/memory.js";
export { RunValue } from "./runtime/run-value.js";
export type { Script } from "./runtime/script.js";
export { type Located, ScriptError } from "./runtime/script-error.js";
export { readSettings } from "./runtime/settings.js";
export type { CsvCodec } from "./runtime/stored/imported.js";
export { type Store, type StoredVariable, StoreError } from "./runtime/stored/store.js";
export type { Entry, ReadonlyList } from "./runtime/variable-list.js";
export type { Variables } from "./runtime/variables.js";
export { decode, type Encoding, encode } from "./source/decode.js";
export {
  type Cause,
  type Diagnostic,
  type Fix,
  type Problem,
  quote,
  type Span,
  type TextEdit,
} from "./source/diagnostic.js";
export type { Language } from "./source/language.js";
export { type Excerpt, Line, narrow, type Source } from "./source/line.js";
export { renderDiagnostic } from "./source/render.js";
export { type Declaration, defineSymbolKind, type Mention, type SymbolKind } from "./source/symbols.js";
export type { Block } from "./syntax/block.js";
export { Calculation } from "./syntax/built-in/calculation.js";
export { EventValueExpression } from "./syntax/built-in/event-value.js";
export { ExpressionList } from "./syntax/built-in/list.js";
export { Literal } from "./syntax/built-in/literal.js";
export {
  defineProperty,
  findProperty,
  type PropertyDefinition,
  SharedProperty,
} from "./syntax/built-in/shared-property.js";
export { Text } from "./syntax/built-in/text.js";
export { ListVariable, Variable } from "./syntax/built-in/variable.js";
export { WrapperExpression } from "./syntax/built-in/wrapper.js";
export type { Constraint, Constraints } from "./syntax/constraint.js";
export { refusalOfChange } from "./syntax/constraint-checks.js";
export { type Deferred, DeferredSection } from "./syntax/deferred-section.js";
export type { SyntaxOptions } from "./syntax/definition.js";
export type { Refusal, SyntaxBase, SyntaxClass, SyntaxElement, Verdict } from "./syntax/element.js";
export { type Listening, SkriptEvent } from "./syntax/event.js";
export { Expression, SimpleExpression } from "./syntax/expression.js";
export type { Input, Output } from "./syntax/input.js";
export type { Origin } from "./syntax/match.js";
export type { Matched } from "./syntax/matched.js";
export type { Parser } from "./syntax/parser.js";
export { PropertyCondition, PropertyExpression } from "./syntax/properties.js";
export { ReturnSection, Section } from "./syntax/section.js";
export type { Slots, SlotsOf } from "./syntax/slots.js";
export { Condition, Effect, type Statement } from "./syntax/statement.js";
export { readEntries, Structure } from "./syntax/structure.js";
export {
  ASSERTION_FAILED,
  type Fixture,
  type Test,
  type TestControls,
  type TestObserver,
  type TestSession,
  testSessionOf,
} from "./syntax/test.js";
export type { Trigger } from "./syntax/trigger.js";
export {
  type ChangeMode,
  type Changes,
  defineComparator,
  defineConverter,
  defineOperation,
  defineType,
  type Environment,
  type Json,
  type TypeDefinition,
} from "./types/definitions.js";
export { listInWords, type Types, type ValueOf, withArticle } from "./types/names.js";
export { formatNumber, fromBigInt } from "./types/numbers.js";
export { instanceOf } from "./types/recognition.js";
export { defineState, type StateKey } from "./types/state.js";
export type { Type } from "./types/type.js";
export type { TypeSystem } from "./types/type-system.js";
