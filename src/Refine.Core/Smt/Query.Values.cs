using Refine.Core.Calculus;
using Refine.Core.Logic;
using static Refine.Core.Logic.Terms;

namespace Refine.Core.Smt;

// The axioms of objects, data, strings, maps and defined functions, stated only of the terms that a problem mentions.
public sealed partial class Query
{
    private const int MostUnfoldings = 250, LongestSpelledString = 200;

    private static readonly Symbol Key = new("key", SymbolKind.Bound);

    private readonly Dictionary<string, (int Number, RuntimeType? Type)> _tags = [];
    private readonly List<(RuntimeType Type, string Test)> _openTypes = [];
    private readonly List<Term> _references = [], _strings = [];
    private bool _tracksObjects, _tracksOwners, _readsChars;
    private int _unfoldings;

    private string TagOf(string name, RuntimeType? type)
    {
        if (!_tags.TryGetValue(name, out var tag)) _tags[name] = tag = (_tags.Count, type);
        return Numeral(tag.Number);
    }

    private string Tag(Term value) => Function("tag", "Int", Encode(value));

    private string TranslateTypeTest(Term test)
    {
        var type = (RuntimeType)test.Tag!;
        if (type.IsSealed) return $"(and (not (= {Encode(test[0])} 0)) (= {Tag(test[0])} {TagOf(type.Name, type)}))";
        string result = Function("is " + type.Name, "Bool", Tag(test[0]));
        if (!IsFlat && !_openTypes.Exists(open => open.Type.Name == type.Name)) _openTypes.Add((type, _functions[$"is {type.Name}/1Bool"]));
        return $"(and (not (= {Encode(test[0])} 0)) {result})";
    }

    private void DescribeTypes()
    {
        foreach (var (open, test) in _openTypes)
        {
            foreach (var (number, type) in _tags.Values.OrderBy(tag => tag.Number))
                if (type is not null) Say(type.IsSubtypeOf(open) ? $"({test} {Numeral(number)})" : $"(not ({test} {Numeral(number)}))");
        }
    }

    private void Describe(Term term)
    {
        if (term.Sort == Sort.Heap) return;
        switch (term.Op)
        {
            case Op.Apply:
                Offer(term);
                DescribeApplication(term, term.Symbol!);
                break;
            case Op.Select:
                Offer(term);
                if (BoundsOf(term) is { } bounds) Say($"(<= {Numeral(bounds.Min)} {Encode(term)} {Numeral(bounds.Max)})");
                if (term[0].Op == Op.Apply && term[0].Symbol!.IsConstant && !((Region)term.Tag!).IsNumber) _references.Add(term);
                break;
            case Op.Literal when term.Tag is string text:
                _strings.Add(term);
                Say($"(and (not (= {Encode(term)} 0)) (= {Function("text", "Int", Encode(term))} {Numeral(_strings.Count)}) (= {Function(Builtins.Length.Name, "Int", Encode(term))} {Numeral(text.Length)}))");
                break;
            case Op.Literal when !IgnoresReals:
                DescribeNumber(term);
                break;
            case Op.Eq when term.Arguments.FirstOrDefault(side => side.Tag is "") is { } empty && term[term[0].Equals(empty) ? 1 : 0] is var other:
                // There is one string of length 0.
                Assert(term | IsNull(other) | Length(other) > 0);
                break;
            case Op.IsType when ((RuntimeType)term.Tag!).Constructor is { } constructor:
                Assert(Implies(term, Term.Make(Op.Eq, Sort.Bool, null, term[0], AsMadeBy(constructor, term[0]))));
                break;
            case Op.Product or Op.Quotient or Op.Remainder or Op.FloorDivide or Op.BitAnd:
                DescribeArithmetic(term);
                break;
        }
    }

    private void DescribeApplication(Term term, Symbol symbol)
    {
        string text = Encode(term);
        if (symbol.Range is { } range) Say($"(<= {Numeral(range.Min)} {text} {Numeral(range.Max)})");
        if (!symbol.IsNumber && term.Sort == Sort.Int && (symbol.IsConstant || symbol.IsPart)) _references.Add(term);
        switch (symbol.Kind)
        {
            case SymbolKind.Allocated:
                _tracksObjects = true;
                Say($"(> {text} 0)");
                if (symbol.Type is { } type) Say($"(= {Tag(term)} {TagOf(type.Name, type)})");
                break;
            case SymbolKind.Constructor:
                Say($"(and (not (= {text} 0)) (= {Tag(term)} {TagOf(symbol.Type?.Name ?? symbol.Name, symbol.Type)}))");
                for (int i = 0; i < symbol.Selectors.Length; i++)
                    Say($"(= {Function(symbol.Selectors[i].Name, "Int", text)} {Encode(term[i])})");
                break;
            case SymbolKind.Unknown:
                Assert(Implies(term, meaningOf(term)));
                break;
            case SymbolKind.Defined:
                Unfold(term);
                break;
            case SymbolKind.Function:
                DescribeBuiltin(term, symbol);
                break;
        }
    }

    private void DescribeBuiltin(Term term, Symbol symbol)
    {
        _tracksObjects |= symbol.Equals(Builtins.Published) || symbol.Equals(Builtins.Born);
        _tracksOwners |= symbol.Equals(Builtins.Owner);
        _readsChars |= symbol.Equals(Builtins.CharAt);
        var (has, at) = (Apply(Builtins.Member, term, Key), Apply(Builtins.Lookup, term, Key));
        if (symbol.Equals(Builtins.Length)) Assert(Implies(IsNull(term[0]), Eq(term, 0)));
        else if (symbol.Equals(Builtins.Depth)) Assert(term >= 0);
        else if (symbol.Equals(Builtins.Concat)) Assert(!IsNull(term));
        else if (symbol.Equals(Builtins.EmptyMap)) Everywhere(!has);
        else if (symbol.Equals(Builtins.MapWith)) Everywhere(Eq(has, Eq(Key, term[1]) | Has(0)) & Eq(at, Ite(Eq(Key, term[1]), term[2], At(0))));
        else if (symbol.Equals(Builtins.MapWithout)) Everywhere(Eq(has, !Eq(Key, term[1]) & Has(0)) & Implies(has, Eq(at, At(0))));
        else if (symbol.Equals(Builtins.MapPart)) Everywhere(Eq(has, Has(0) & Eq(Has(1), AsBool(term[2]))));
        else if (ReferenceEquals(symbol, Builtins.MapSize)) Assert(Eq(term > 0, Exists([Key], Has(0))));
        else if (symbol.Equals(Builtins.MapUnion)) Everywhere(Eq(has, Has(0) | Has(1)) & Eq(at, Ite(Has(1), At(1), At(0))));

        void Everywhere(Term fact) => Assert(!IsNull(term) & Forall([Key], fact));
        Term Has(int map) => Apply(Builtins.Member, term[map], Key);
        Term At(int map) => Apply(Builtins.Lookup, term[map], Key);
    }

    /// <summary>The entry that the problem belongs to. It may not rely on what it has to prove.</summary>
    public Horn.Entry? Entry { get; init; }

    private void Unfold(Term application)
    {
        if (constraints.Unfold(application.Symbol!) is not { } unfolding) return;
        var at = Rewriter.Replacing([.. unfolding.Formals, Machine.Result], [.. application.Arguments, application]);
        var definition = (Definition)application.Symbol!.Meaning!;
        var facts = at.Rewrite(unfolding.Facts);

        // Where the arguments decide every branch, unfolding is evaluation and costs no fuel.
        int depth = _depth + (definition.Code.IsRecursive && facts.Subterms().Any(part => part.Op == Op.Ite && part.Has(Traits.Defined)) ? 1 : 0);
        if (_depth > precision.Fuel || ++_unfoldings > MostUnfoldings)
        {
            HasFuelRunOut = true;
            return;
        }

        // Properties that are proved together may rely on each other for smaller values.
        var mayRely = Entry is null || !definition.IsProvedBy(Entry.Procedure) ? True
            : Entry.Arguments.Count == 1 && application.Arguments.Count == 1 && definition.IsStructural ? Apply(Builtins.Depth, application[0]) < Apply(Builtins.Depth, Entry.Arguments[0]) : False;
        _pending.Enqueue((Implies(mayRely, at.Rewrite(unfolding.Promises)), _depth + 1));
        if (depth <= precision.Fuel) _pending.Enqueue((facts, depth));
        else HasFuelRunOut = true;
    }

    /// <summary>No value is younger than the moment at which it was seen, which is what makes a new object differ from all others.</summary>
    private void DescribeObjects()
    {
        foreach (var literal in _readsChars ? _strings : [])
        {
            string text = (string)literal.Tag!;
            for (int i = 0; i < text.Length && text.Length <= LongestSpelledString; i++)
                Say($"(= {Function(Builtins.CharAt.Name, "Int", Encode(literal), Numeral(i))} {Numeral(text[i])})");
        }
        foreach (var term in _references.ToArray())
        {
            if (_tracksOwners && term.Is(SymbolKind.External)) Say($"(= {Of(Builtins.Owner, term)} 0)");
            if (!_tracksObjects) continue;
            var (born, published, stamp) = (Of(Builtins.Born, term), Of(Builtins.Published, term), Numeral(term.Stamp));
            if (term.Op == Op.Select)
            {
                string heap = Numeral(term[0].Stamp), holder = Of(Builtins.Born, ObjectOf((Region)term.Tag!, term[1]));
                Say($"(and (<= {born} {published}) (or (<= {published} {heap}) (<= {published} {holder})))");
            }
            else
            {
                Say(term.Symbol!.Kind switch
                {
                    SymbolKind.Allocated => $"(and (= {born} {stamp}) (= {published} {Numeral(term.Symbol.PublishedAt)}))",
                    SymbolKind.External => $"(<= {born} {published} {stamp})",
                    SymbolKind.Constant => $"(<= {born} {stamp})",
                    _ => $"(and (<= {born} {Of(Builtins.Born, term[0])}) (<= {published} {Of(Builtins.Published, term[0])}))",
                });
            }
        }

        string Of(Symbol function, Term value) => Function(function.Name, "Int", Encode(value));
    }
}
