grammar Rat

// No word is reserved: the lexer reads a word as a keyword only where this grammar expects that keyword.
// It follows the grammar with a finite automaton (syntax/automaton.ts), so no rule may be recursive.

entry ModelFile:
    statements+=Statement*;

Statement:
    Title | Unit | Param | GrowthModel | Component | Interaction | Application | Limit | Goal | Confidence | Sweep;

Title:
    'model' text=NAME;

Unit:
    'unit' unit=TIME_UNIT;

Param:
    'param' name=NAME '=' value=Value;

GrowthModel:
    'growth' name=NAME '=' call=Call;

Component:
    'component' name=NAME '{' members+=SourceMember* '}';

Interaction:
    'interaction' first=[Component:NAME] ',' second=[Component:NAME] '{' members+=SourceMember* '}';

SourceMember:
    Growth | Setting | Limit;

Growth:
    'growth' (call=Call | model=[GrowthModel:NAME]);

Setting:
    kind=('coverage' | 'cost' | 'weight') value=Value;

Application:
    'application' name=NAME '{' members+=ApplicationMember* '}';

ApplicationMember:
    Uses | Frequency | Limit;

Uses:
    'uses' components+=[Component:NAME] (',' components+=[Component:NAME])*;

Frequency:
    'frequency' value=Value;

/** In a component or an interaction, `failureRate =` gives a constant rate instead. */
Limit:
    quantity=('testTime' | 'failureRate' | 'mtbf') relation=('<=' | '>=' | '=') value=Value
    | quantity='reliability' relation=('<=' | '>=' | '=') value=Value 'over' over=Value;

Goal:
    'minimize' quantity=('testTime' | 'failureRate');

Confidence:
    'confidence' value=Value;

Sweep:
    'sweep' param=[Param:NAME] 'from' from=Value 'to' to=Value 'steps' steps=Value log?='log'?;

Call:
    FitCall | FamilyCall;

FamilyCall:
    family=NAME '(' (arguments+=Argument (',' arguments+=Argument)*)? ')';

Argument:
    name=NAME ':' value=Value;

FitCall:
    'fit' '(' (options+=FitOption (',' options+=FitOption)*)? ')';

FitOption:
    name=NAME ':' (text=NAME | literal=Literal);

Value:
    Literal | ParamUse;

Literal:
    number=NUMBER (percent?='%' | fit?='FIT' | unit=TIME_UNIT | perUnit?=('/' | 'per') unit=TIME_UNIT)?;

ParamUse:
    param=[Param:NAME];

/** An identifier in any script, or a quoted string. The bounds keep the regular expression's stack small. */
terminal NAME: /[\p{ID_Start}_][\p{ID_Continue}\u200C\u200D]{0,9999}|"(?:[^"\\\r\n]|\\[^\r\n]){0,10000}"/u;

/** One of the spellings in @rat/core's table of units. */
terminal TIME_UNIT: /[a-z]+/;

/** The sign is read so that a negative number can be refused in plain words. */
terminal NUMBER returns number: /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

hidden terminal WHITESPACE: /[ \t\r\n\f]+/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;
hidden terminal LINE_COMMENT: /\/\/[^\r\n]*/;
