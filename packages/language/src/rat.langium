grammar Rat

// No word is reserved: every keyword and unit is also a NAME, by its token category (syntax/scanner.ts).
// Two tokens of lookahead decide between alternatives, and the first that fits is taken.

entry ModelFile:
    statements+=Statement*;

Statement:
    Import | Title | Unit | Param | GrowthModel | Data | Component | Interaction | Application | Limit
    | DefaultRecovery | Goal | Confidence | Sweep | Start | Deadline | Closed | Workday | Team;

Import:
    'import' path=NAME;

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
    Growth | Setting | Limit | Ready | TesterLimit;

Growth:
    'growth' (call=Call | model=[GrowthModel:NAME]);

Setting:
    kind=('coverage' | 'cost' | 'weight' | 'recovery') value=Value;

DefaultRecovery:
    'recovery' value=Value;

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
    quantity=('testTime' | 'failureRate' | 'mtbf' | 'availability') relation=('<=' | '>=' | '=') value=ValueOrRange
    | quantity='reliability' relation=('<=' | '>=' | '=') value=ValueOrRange 'over' over=Value;

Goal:
    'minimize' quantity=('testTime' | 'failureRate' | 'finish');

Confidence:
    'confidence' value=Value;

Sweep:
    'sweep' param=[Param:NAME] 'from' from=Value 'to' to=Value 'steps' steps=Value log?='log'?;

// The calendar

Start:
    'start' value=Value;

Deadline:
    'deadline' value=Value;

Workday:
    'workday' value=Value;

Closed:
    'closed' periods+=Period (',' periods+=Period)*;

Period:
    first=Value ('to' last=Value)?;

Team:
    'team' name=NAME '{' members+=TeamMember* '}';

TeamMember:
    Testers | Tests | Workdays | Closed;

Testers:
    'testers' value=Value;

Tests:
    'tests' components+=[Component:NAME] (',' components+=[Component:NAME])*;

Workdays:
    'workdays' ranges+=WeekdayRange (',' ranges+=WeekdayRange)*;

WeekdayRange:
    first=Text ('to' last=Text)?;

Ready:
    'ready' value=Value;

TesterLimit:
    'testers' '<=' value=Value;

// Failure data

Data:
    'data' name=NAME '{' members+=DataMember* '}';

DataMember:
    DataFiles | DataBound | DataFilter | DataColumn | DataOption;

DataFiles:
    'file' paths+=Text (',' paths+=Text)*;

DataBound:
    kind=('since' | 'until') value=Value;

DataFilter:
    kind=('only' | 'except') column=Text '=' values+=Text (',' values+=Text)*;

DataColumn:
    'column' role=Text '=' header=Text;

DataOption:
    kind=('sheet' | 'layout' | 'dates' | 'unit') value=Text;

// Calls

Call:
    FitCall | FamilyCall;

FamilyCall:
    family=NAME '(' (arguments+=Argument (',' arguments+=Argument)*)? ')';

Argument:
    name=NAME ':' value=ValueOrRange;

FitCall:
    'fit' '(' (options+=FitOption (',' options+=FitOption)*)? ')';

/** Where no declaration has the name that `data` gives, it is a path. */
FitOption:
    name='data' ':' data=[Data:NAME]
    | name=('since' | 'until' | 'testers') ':' value=Value
    | name=NAME ':' (text=NAME | value=Literal | list=TextList);

TextList:
    '[' items+=Text (',' items+=Text)* ']';

Text:
    text=TEXT;

// Values

ValueOrRange:
    Value ({infer ValueRange.low=current} 'to' high=Value)?;

Value:
    Product ({infer Binary.left=current} operator=('+' | '-') right=Product)*;

Product infers Value:
    Factor ({infer Binary.left=current} operator=('*' | '/') right=Factor)*;

Factor infers Value:
    Literal
    | {infer ParamUse} param=[Param:NAME]
    | {infer Parenthesized} '(' value=Value ')'
    | {infer Negation} '-' value=Operand;

/** What a minus sign can stand before, other than a number. */
Operand infers Value:
    {infer ParamUse} param=[Param:NAME] | {infer Parenthesized} '(' value=Value ')';

/** The slash belongs to the literal only where a unit follows it (services/lookahead.ts). */
Literal:
    number=(NUMBER | SignedNumber)
    (percent?='%' | fit?='FIT' | unit=TIME_UNIT | perUnit?=('/' | 'per') unit=TIME_UNIT)?;

SignedNumber returns number:
    ('+' | '-') NUMBER;

/**
 * An identifier in any script, or a quoted string. The bounds keep the regular expression's stack small.
 * As a value, a quoted string that names no param is a date.
 */
terminal NAME: /[\p{ID_Start}_][\p{ID_Continue}\u200C\u200D]{0,9999}|"(?:[^"\\\r\n]|\\[^\r\n]){0,10000}"/u;

/** One of the spellings in @rat/core's table of units. */
terminal TIME_UNIT: /[a-z]+/;

terminal NUMBER returns number: /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/;

/** A NAME, or a NUMBER as it is written. It is their token category, and the pattern is not used. */
terminal TEXT: /\S+/;

hidden terminal WHITESPACE: /[ \t\r\n\f]+/;
hidden terminal BLOCK_COMMENT: /\/\*[\s\S]*?\*\//;
hidden terminal LINE_COMMENT: /\/\/[^\r\n]*/;
