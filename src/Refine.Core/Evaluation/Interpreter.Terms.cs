using Refine.Core.Calculus;
using Refine.Core.Logic;

namespace Refine.Core.Evaluation;

// Terms are evaluated by rewriting them to values. A specification is run by solving its equations.
public sealed partial class Interpreter
{
    private const int LongestRange = 3000, LongestLearnedRange = 100, LongestText = 1 << 20;

    private static readonly Term Inferred = new Symbol("inferred", SymbolKind.Function);
    private static readonly Symbol Cell = new("cell", SymbolKind.Function);

    private readonly Dictionary<Term, Term> _learned = [];
    private readonly HashSet<(Region Region, Term Target)> _missed = [];
    private (RunHeap Heap, Term Name)? _named;
    private bool _isLearning;

    private static bool IsValue(Term term) => term.Op is Op.Number or Op.Literal or Op.True or Op.False || term.Is(SymbolKind.Allocated)
        || ((term.Is(SymbolKind.Constructor) || IsMap(term)) && term.Arguments.All(IsValue));

    private static bool IsMap(Term term) => term.Symbol is { } made && (made.Equals(Builtins.EmptyMap) || made.Equals(Builtins.MapWith) || made.Equals(Builtins.MapWithout) || made.Equals(Builtins.MapUnion) || made.Equals(Builtins.MapPart));

    private Term NameOfHeap()
    {
        if (!ReferenceEquals(_named?.Heap, _heap)) _named = (_heap, new Symbol(FormattableString.Invariant($"h{++_names}"), SymbolKind.Function, Sort.Heap) { Meaning = _heap });
        return _named!.Value.Name;
    }

    [MethodImpl(Hot.Path)]
    private Term Evaluate(Activation frame, Term term)
    {
        if (term.Op is Op.Number or Op.Literal or Op.True or Op.False) return term;
        if (term.Symbol is { Kind: SymbolKind.Variable or SymbolKind.Temporary } variable && frame.Variables.TryGetValue(variable, out var held) && IsValue(held) && held.Parts.Length == 0) return held;
        return Evaluator(frame).Rewrite(term);
    }

    private Rewriter Evaluator(Activation frame)
    {
        Rewriter evaluate = null!;
        return evaluate = new(part => Known(frame, part, evaluate), part => Reduce(frame, part));
    }

    /// <summary>The value of a variable, or null for any other term.</summary>
    [MethodImpl(Hot.Path)]
    private Term? Known(Activation frame, Term term, Rewriter evaluate)
    {
        if (term.Op != Op.Apply || term.Symbol is not { Kind: SymbolKind.Variable or SymbolKind.Temporary } variable) return null;
        if (variable.Equals(Machine.Heap)) return NameOfHeap();
        if (!frame.Variables.TryGetValue(variable, out var value) && !_shared.TryGetValue(variable, out value)) return variable.Equals(Machine.Now) ? Unknown() : frame.Variables[variable] = Unknown(term.Sort);
        return value.Sort == Sort.Heap || IsValue(value) ? value : value.Size > 500 ? Unknown(value.Sort) : evaluate.Rewrite(value);
    }

    [MethodImpl(Hot.Path)]
    private Term Reduce(Activation frame, Term term)
    {
        if (term.Op == Op.Forall) return Expand(frame, term);
        if (term.Has(Traits.Bound)) return term;
        if (_learned.TryGetValue(term, out var known)) return known;
        return term.Op switch
        {
            Op.Select when term[0].Symbol?.Meaning is RunHeap heap => ((Region)term.Tag!).Kind == RegionKind.Pointer ? Unknown() : Read(heap, (Region)term.Tag, term[1], term[2]),
            Op.Eq when IsValue(term[0]) && IsValue(term[1]) && !term.Arguments.All(IsMap) => Terms.False,
            Op.IsType when term[0].Op == Op.Literal => Terms.False,
            Op.Apply when term.Arguments.Count > 0 || term.Is(SymbolKind.Defined) => Apply(term, term.Symbol!) is { } result ? Terms.As(term.Sort, result) : term,
            _ => term,
        };
    }

    private Term? Apply(Term term, Symbol symbol)
    {
        if (symbol.Meaning is NativeFunction native) return Tentatively(() => Attempt(native, term.Arguments).Result);
        if (symbol.Equals(Builtins.Item)) return term[0].Is(SymbolKind.Allocated) ? Read(_heap, Builtins.Elements, term[0], term[1]) : null;
        if (symbol.Equals(Builtins.Holds) && term[0].Symbol?.Meaning is Closure predicate) return RunPure(predicate.Code, [.. term.Arguments.Skip(1)], null);
        if (symbol.Equals(Builtins.Holds)) return DemandsOf(term) is { } demands && term.Arguments.All(argument => argument == term[0] || IsValue(argument)) ? Terms.Truth(demands.Exists(demand => demand.SequenceEqual(term.Arguments.Skip(2)))) : null;
        if (symbol.Meaning is Definition definition) return RunPure(definition.Code, [.. term.Arguments.Skip(definition.ReadsHeap ? 1 : 0)], definition.ReadsHeap ? term[0].Symbol?.Meaning as RunHeap : null);
        if (symbol.Equals(Builtins.Applied)) return term[0].Symbol?.Meaning is Closure closure ? RunPure(closure.Code, [.. term[0].Arguments, .. term.Arguments.Skip(1)], null) : null;
        if (symbol.Equals(Builtins.KeyClass)) return term[1];
        if (symbol.Equals(Builtins.IsView)) return Terms.False;
        if (symbol.Equals(Builtins.Concat)) return TextOf(term[0]) is { } left && TextOf(term[1]) is { } right && left.Length + right.Length < LongestText ? Terms.Literal(left + right) : null;
        if (symbol.Equals(Builtins.Position)) return term[0].Number is { } row && term[1].Number is { } column ? Terms.Number((row << 32) + column) : null;
        if (symbol.Equals(Builtins.Yields)) return Held(term[0]) is { } held && IsValue(term[1]) && held.TrueForAll(IsValue) ? Terms.Truth(held.Contains(term[1])) : null;
        if (symbol.Equals(Builtins.MapSize)) return EntriesOf(term[0])?.Count;
        if (!symbol.Equals(Builtins.Member) && !symbol.Equals(Builtins.Lookup)) return null;
        if (!IsValue(term[1]) || EntriesOf(term[0]) is not { } entries) return null;
        return symbol.Equals(Builtins.Member) ? Terms.Truth(entries.ContainsKey(term[1])) : entries.TryGetValue(term[1], out var value) ? value : null;

        static string? TextOf(Term text) => text.Number is { IsZero: true } ? "" : text.Tag as string;
    }

    /// <summary>Null if it throws, fails a check or gets stuck, none of which ends the run that asked.</summary>
    private Term? RunPure(Procedure code, IReadOnlyList<Term> arguments, RunHeap? heap)
    {
        if (IsOver || !arguments.All(argument => IsValue(argument) || argument.Is(SymbolKind.Constructor))) return null;
        return Tentatively(() =>
        {
            _heap = heap ?? _heap;
            return Run(code, arguments);
        });
    }

    /// <summary>The arguments of which a data value's own predicate holds: those that the annotations of its parts ask for.</summary>
    private List<IReadOnlyList<Term>>? DemandsOf(Term application) =>
        application.Arguments.Count < 2 || application[0].Symbol?.Meaning is not Demands demands ? null
        : application[1].Number is { IsZero: true } ? []
        : application[1].Symbol is { } constructor && demands(constructor) is { } code && RunPure(code, [application[1]], null) is { } asked
            && asked.Conjuncts().All(atom => Builtins.Asked.Equals(atom.Symbol) && atom.Arguments.All(IsValue)) ? [.. asked.Conjuncts().Select(atom => atom.Arguments)]
        : null;

    private static ImmutableDictionary<Term, Term>? EntriesOf(Term map) =>
        Builtins.EmptyMap.Equals(map.Symbol) ? ImmutableDictionary<Term, Term>.Empty
        : Builtins.MapWith.Equals(map.Symbol) && IsValue(map[1]) ? EntriesOf(map[0])?.SetItem(map[1], map[2])
        : Builtins.MapWithout.Equals(map.Symbol) && IsValue(map[1]) ? EntriesOf(map[0])?.Remove(map[1])
        : Builtins.MapPart.Equals(map.Symbol) && EntriesOf(map[0]) is { } all && EntriesOf(map[1]) is { } other ? all.RemoveRange(all.Keys.Where(key => other.ContainsKey(key) != Terms.AsBool(map[2]).IsTrue))
        : Builtins.MapUnion.Equals(map.Symbol) && EntriesOf(map[1]) is { } second ? EntriesOf(map[0])?.SetItems(second) : null;

    /// <summary>The values of its type argument that a data value holds, or that a collection given as a sequence does.</summary>
    private List<Term>? Held(Term value)
    {
        if (value.Number is { IsZero: true }) return [];
        if (value.Symbol?.Meaning is Holdings holdings)
            return holdings.Nested.Select(part => Held(value[part])).ToList() is var nested && nested.Contains(null) ? null : [.. holdings.Direct.Select(part => value[part]), .. nested.SelectMany(held => held!)];
        return TrySnapshot(value);
    }

    /// <summary>A quantifier whose premise leaves few values is the conjunction over them.</summary>
    private Term Expand(Activation frame, Term quantifier)
    {
        var (variables, body) = Rewriter.Open(quantifier);
        var premises = (body.Op == Op.Or ? body.Arguments : [body]).SelectMany(part => Terms.Not(part).Conjuncts()).ToList();
        if (premises.Find(premise => Builtins.Holds.Equals(premise.Symbol) && premise.Arguments.Skip(2).SequenceEqual(variables.Select(variable => variable.Term))) is { } related && DemandsOf(related) is { } demands)
            return Terms.And(demands.Select(demand => Evaluate(frame, Rewriter.Substitute(body, variables, demand))));
        if (variables.Length != 1) return quantifier;
        BigInteger? low = null, high = null;
        IEnumerable<Term>? values = null;
        foreach (var premise in premises)
        {
            if (premise.Op == Op.NonPositive && LinearSum.Of(premise[0]) is { Parts: { Count: 1 } parts } sum && parts[0].Term.Equals(variables[0].Term) && BigInteger.Abs(parts[0].Factor).IsOne)
            {
                if (parts[0].Factor.Sign < 0) low = BigInteger.Max(low ?? sum.Constant, sum.Constant);
                else high = BigInteger.Min(high ?? -sum.Constant, -sum.Constant);
            }
            if (premise.Op == Op.Apply && premise.Arguments.Count == 2 && premise[1].Equals(variables[0].Term))
                values ??= premise.Symbol!.Equals(Builtins.Member) ? EntriesOf(premise[0])?.Keys.OrderBy(key => key.Id) : premise.Symbol.Equals(Builtins.Yields) ? Held(premise[0]) : null;
        }
        if (high - low < (_isLearning ? LongestLearnedRange : LongestRange)) values ??= Enumerable.Range(0, (int)BigInteger.Max(0, high!.Value - low!.Value + 1)).Select(i => Terms.Number(low.Value + i));
        return values is null ? quantifier : Terms.And(values.TakeWhile(_ => ++Steps <= mostSteps || End(false) is not null).Select(value => Evaluate(frame, Rewriter.Substitute(body, variables, [value]))));
    }

    private Term Read(RunHeap heap, Region region, Term target, Term index)
    {
        if (heap.Find(region, target) is null && !target.Is(SymbolKind.Allocated) && initializerOf(region) is { } initializer && !_initialized.Contains(initializer))
        {
            _initialized = _initialized.Add(initializer);
            var constructing = _shared[Machine.Constructing];
            if (Run(initializer, []) is null) End(true);
            _shared[Machine.Constructing] = constructing;
        }
        if (target.Symbol?.Meaning is NativeValue { Items: not null } && region.Name == Builtins.Count.Name) return TrySnapshot(target)?.Count ?? Unknown();
        var cells = heap.Find(region, target) ?? (target.Is(SymbolKind.Allocated) ? null : _heap.Find(region, target));
        if (!IsValue(index)) return Unknown();
        if (cells is not null && (cells.Values.TryGetValue(index, out var value) || (value = cells.Default) is not null)) return _learned.TryGetValue(value, out var solved) ? solved : value;
        if (region.Name == Builtins.Keys.Name && Read(heap, Builtins.Count, target, Terms.Slot).Number is { IsZero: true }) return 0;
        _missed.Add((region, target));
        var unknown = Terms.Apply(Cell, Terms.Literal(region.Name), target, cells?.Epoch ?? 0, index);
        return _learned.TryGetValue(unknown, out var learned) ? learned : unknown;
    }

    private void Store(Activation frame, Term write)
    {
        var (region, target, value) = ((Region)write.Tag!, Evaluate(frame, write[1]), Evaluate(frame, write[write.Arguments.Count - 1]));
        var index = write.Op == Op.Fill ? Terms.Slot : Evaluate(frame, write[2]);
        if (region.Kind == RegionKind.Pointer && target.Symbol?.Meaning is Region pointed) (region, target, index) = (pointed, target[0], target[1]);
        if (!target.Is(SymbolKind.Allocated) && initializerOf(region) is not null) Read(_heap, region, target, index);
        if (region.Kind == RegionKind.Pointer || !IsValue(index) || !(IsValue(target) || initializerOf(region) is not null)) End(true);
        else if (write.Op == Op.Fill) Fill(region, target, value);
        else Write(region, target, index, value);
    }

    private void Forget(Activation frame, Forget forget)
    {
        var spared = new Dictionary<Term, bool>();
        foreach (var (region, target) in _heap.Contents.Select(pair => (pair.Value.Region, pair.Value.Target)).Concat(_missed).ToList())
        {
            if (forget.Writes.OverlapWith(region) == Overlap.None) continue;
            if (!spared.TryGetValue(target, out bool isSpared)) spared[target] = isSpared = Evaluate(frame, Terms.Changes(forget.Objects, target)).IsFalse;
            if (!isSpared) _heap = _heap.Reset(region, target, null, ++_names);
        }
        Steps += spared.Count;
    }

    /// <summary>A fact that holds in every run fixes the unknowns that it equates with values. If it is false, the input is not one that can occur.</summary>
    private void Learn(Activation frame, Term fact)
    {
        foreach (var given in fact.Conjuncts())
        {
            // That the rest of a large buffer stays the same is dear to learn, and seldom needed.
            (bool wasLearning, _isLearning) = (_isLearning, true);
            var reduced = Evaluate(frame, given);
            _isLearning = wasLearning;
            foreach (var conjunct in reduced.Conjuncts())
            {
                if (conjunct.IsFalse) End(false);
                else if (conjunct.Op == Op.Eq && (IsValue(conjunct[0]) ? (conjunct[1], conjunct[0]) : (conjunct[0], conjunct[1])) is var (unknown, value) && IsValue(value) && unknown.Is(SymbolKind.Function)) _learned[unknown] = value;
                else if (conjunct.Op == Op.Not && conjunct[0].Op == Op.Eq) _learned[conjunct[0]] = Terms.False;
                else if (conjunct.Op == Op.Not ? conjunct[0].Is(SymbolKind.Function) : conjunct.Is(SymbolKind.Function)) _learned[conjunct.Op == Op.Not ? conjunct[0] : conjunct] = Terms.Truth(conjunct.Op != Op.Not);
            }
        }
    }
}

/// <summary>The meaning of the name of a type's predicate parameter: for a constructor, the procedure that gives a conjunction of <see cref="Builtins.Asked"/>.</summary>
public delegate Procedure? Demands(Symbol constructor);

/// <summary>The meaning of a generic data type's constructor: which parts are values of its type argument, and which hold more.</summary>
public sealed record Holdings(IReadOnlyList<int> Direct, IReadOnlyList<int> Nested);
