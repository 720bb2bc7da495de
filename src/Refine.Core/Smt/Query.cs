using System.Globalization;
using System.Text;
using Refine.Core.Horn;
using Refine.Core.Logic;

namespace Refine.Core.Smt;

/// <summary>How hard a query tries.</summary>
/// <param name="IsExact">Whether products and quotients of variables have their full meaning, or only some lemmas.</param>
/// <param name="Fuel">How deep recursive definitions are unfolded where the branch is not decided.</param>
/// <param name="Room">How long a problem may get. What lies farthest from the goal is left out, which only makes it harder to prove.</param>
public sealed record Precision(bool IsExact, int Fuel, int Room)
{
    public static Precision Quick { get; } = new(false, 1, 14_000);

    public static Precision Flat { get; } = new(false, 1, 5_000);

    public static Precision Thorough { get; } = new(true, 2, 30_000);

    public static Precision Deep { get; } = new(true, 4, 30_000);
}

/// <summary>Builds a quantifier-free SMT-LIB problem. Every name in it is generated, so no text of the user's reaches the solver and equal problems are equal text.</summary>
/// <param name="meaningOf">What an application of an unknown implies.</param>
public sealed partial class Query(Precision precision, Constraints constraints, Func<Term, Term> meaningOf, CancellationToken cancellation)
{
    private const int LongestInline = 120, LargestUndeferred = 24, MostSummandsInline = 4, RoomForInstances = 5;

    private readonly StringBuilder _text = new();
    private readonly Dictionary<Term, string> _encoded = [];
    private readonly Dictionary<string, string> _functions = [];
    private readonly Queue<(Term Fact, int Depth)> _pending = new();
    private readonly Queue<(Term Term, int Depth)> _deferred = new();
    private bool _hasQuantifiedGoal;
    private int _names, _depth, _room = precision.Room;

    /// <summary>Whether a more thorough query could prove more.</summary>
    public bool IsApproximate { get; private set; }

    /// <summary>Whether some facts found no room.</summary>
    public bool IsCut { get; private set; }

    /// <summary>Whether deeper unfolding could prove more.</summary>
    public bool HasFuelRunOut { get; private set; }

    /// <summary>Whether each application of a function is a variable of its own, which forgets that equal arguments give equal results.</summary>
    public bool IsFlat { get; init; }

    public List<(string Name, string Sort)> Variables { get; } = [];

    public string Value(Term term) => Name(Encode(Terms.AsInt(term)), "Int");

    public void Assert(Term fact)
    {
        if (!fact.IsTrue) _pending.Enqueue((fact, _depth));
    }

    /// <summary>A name for a formula whose truth the caller will ask for or deny.</summary>
    public string Goal(Term goal)
    {
        // One witness serves all the goals, as only one of them need fail. With one each, every premise would be instantiated at all of them.
        var instance = goal.Op == Op.Forall ? Rewriter.Instantiate(goal, [.. goal.Arguments.Select((_, i) => new Symbol(FormattableString.Invariant($"witness {i}"), SymbolKind.Function).Term)]) : goal;
        Polarize(instance, false);
        _hasQuantifiedGoal |= goal.Has(Traits.Quantifier);
        return Name(Encode(goal.Op == Op.Forall ? goal | instance : goal), "Bool");
    }

    /// <summary>The term's text, if the problem mentions it.</summary>
    public string? Find(Term term) => _encoded.TryGetValue(term, out string? text) ? text : null;

    /// <summary>Adds the axioms that the terms call for, and returns the problem.</summary>
    public Problem Close()
    {
        Drain();
        if (_universals.Count > 0) _room = _text.Length + (precision.Room * RoomForInstances);
        for (int round = 0; round < MostRounds && InstantiateAll(round); round++) Drain();
        _room = _text.Length + (precision.Room / 4);
        RelateProducts();
        Drain();
        DescribeObjects();
        DescribeTypes();
        DescribeRounding();
        return new(_text.ToString(), IsLinear: !(precision.IsExact && IsApproximate));
    }

    private static string Numeral(BigInteger number) => number.Sign < 0 ? $"(- {Numeral(-number)})" : number.ToString(CultureInfo.InvariantCulture);

    /// <summary>Says the goals, which get a room of their own. As much again is left for the premises that repeat them.</summary>
    public void EndGoals()
    {
        _room = _text.Length + (_hasQuantifiedGoal ? precision.Room * RoomForInstances : precision.Room / 2);
        Drain(isFinal: false);
        _room = (2 * _text.Length) + precision.Room;
    }

    /// <summary>Takes facts and the definitions of large terms in turn, so that both spread evenly from the goal.</summary>
    private void Drain(bool isFinal = true)
    {
        while (_pending.Count + _deferred.Count > 0 && _text.Length < _room + (_unfoldings > 0 ? precision.Room * RoomForInstances : 0))
        {
            cancellation.ThrowIfCancellationRequested();
            if (_pending.Count > 0)
            {
                (var fact, _depth) = _pending.Dequeue();
                Polarize(_consequences.TryGetValue(fact, out var consequence) ? consequence : fact, true);
                SayFact(Terms.AsBool(fact));
            }
            for (int i = 0; i < 2 && _deferred.Count > 0; i++)
            {
                (var term, _depth) = _deferred.Dequeue();
                string name = _encoded[term], meaning = Translate(term);
                _encoded[term] = name;
                Say($"(= {name} {meaning})");
                Describe(term);
            }
        }
        _depth = 0;
        if (!isFinal) return;
        IsCut |= _pending.Count + _deferred.Count > 0;
        foreach (var (term, _) in _deferred)
            if (Terms.BoundsOf(term) is { } bounds) Say($"(<= {Numeral(bounds.Min)} {_encoded[term]} {Numeral(bounds.Max)})");
        _pending.Clear();
        _deferred.Clear();
    }

    private void Say(string formula) => _text.Append("(assert ").Append(formula).Append(")\n");

    /// <summary>A compound fact needs no name: wherever else it occurs, it is true.</summary>
    private void SayFact(Term fact)
    {
        if (_encoded.TryGetValue(fact, out string? known) || fact.Op is not (Op.And or Op.Or or Op.Not or Op.NonPositive))
        {
            if (known != "true") Say(Encode(fact));
            return;
        }
        Say(Translate(fact));
        _encoded[fact] = "true";
    }

    private string Declare(string sort, int arity = 0)
    {
        string name = "x" + (_names++).ToString(CultureInfo.InvariantCulture);
        if (IsFlat) Variables.Add((name, sort));
        _text.Append("(declare-fun ").Append(name).Append(" (").Insert(_text.Length, "Int ", arity).Append(") ").Append(sort).Append(")\n");
        return name;
    }

    private string Name(string expression, string sort)
    {
        if (expression[0] != '(') return expression;
        string name = Declare(sort);
        Say($"(= {name} {expression})");
        return name;
    }

    private string Function(string key, string sort, params string[] arguments)
    {
        if (IsFlat && arguments.Length > 0) return Function($"{key}({string.Join(" ", arguments)})", sort);
        key = $"{key}/{arguments.Length}{sort}";
        if (!_functions.TryGetValue(key, out string? name)) _functions[key] = name = Declare(sort, arguments.Length);
        return arguments.Length == 0 ? name : $"({name} {string.Join(" ", arguments)})";
    }

    private string Encode(Term term)
    {
        if (_encoded.TryGetValue(term, out string? known)) return known;
        if (term.Sort != Sort.Heap && term.Op != Op.Forall && term.Size > LargestUndeferred && !IsThin(term))
        {
            _deferred.Enqueue((term, _depth));
            return _encoded[term] = Declare(SortOf(term));
        }
        string text = Translate(term);
        if (text.Length > LongestInline) text = Name(text, SortOf(term));
        _encoded[term] = text;
        Describe(term);
        return text;
    }

    /// <summary>Whether it adds so little to its large parts that a name of its own would only burden the solver.</summary>
    private static bool IsThin(Term term) => term.Op is Op.Not or Op.Scale || (term.Op == Op.NonPositive && term[0].Parts.Length <= MostSummandsInline);

    private static string SortOf(Term term) => term.Sort == Sort.Bool ? "Bool" : "Int";

    private string[] Parts(Term term) => [.. term.Arguments.Select(Encode)];

    private string Form(string head, Term term) => $"({head} {string.Join(" ", Parts(term))})";

    private string Translate(Term term) => term.Sort == Sort.Heap ? Declare("Int") : term.Op switch
    {
        Op.True => "true",
        Op.False => "false",
        Op.Number => Numeral(term.Number!.Value),
        Op.Not => Form("not", term),
        Op.And => Form("and", term),
        Op.Or => Form("or", term),
        Op.Ite => Form("ite", term),
        Op.Eq => Form("=", term),
        Op.Sum => Form("+", term),
        Op.Scale => Form("*", term),
        Op.NonPositive => TranslateInequality(term[0]),
        Op.Literal => Declare("Int"),
        Op.Forall => Declare("Bool"),
        Op.Apply => Function(term.Symbol!.Name, SortOf(term), Parts(term)),
        Op.Select => Terms.Unfold(term) is { } unfolded ? Encode(Terms.AsInt(unfolded)) : Function($"{term[0].Symbol!.Name}[{((Region)term.Tag!).Name}]", "Int", Encode(term[1]), Encode(term[2])),
        Op.IsType => TranslateTypeTest(term),
        Op.Float => TranslateFloat(term, (FloatOperation)term.Tag!),
        _ => TranslateArithmetic(term),
    };
}
