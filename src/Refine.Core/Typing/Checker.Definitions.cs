using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;
using Path = Refine.Core.Horn.Path;

namespace Refine.Core.Typing;

// Reflection: the strongest type of a pure procedure is its definition.
public sealed partial class Checker
{
    private readonly Dictionary<Procedure, Unfolding?> _unfoldings = [];

    private Term Expand(Term application) =>
        Unfold(application.Symbol!) is { Value: { } value } unfolding ? Rewriter.Replace(value, unfolding.Formals, application.Arguments) : application;

    private Term ApplyPure(Term application)
    {
        var function = application[0];
        if (function.Op == Op.Ite) return Terms.Ite(function[0], Pass(function[1]), Pass(function[2]));
        if (function.Symbol?.Meaning is not Closure closure || _typed.ContainsKey(function.Symbol) || Define(new(closure.Code, false, false)) is not { Value: { } value } unfolding || value.Has(Traits.Heap)) return application;
        return Terms.AsInt(Rewriter.Replace(value, unfolding.Formals, [.. function.Arguments, .. application.Arguments.Skip(1)]));

        Term Pass(Term known) => ApplyPure(Terms.Apply(Builtins.Applied, [known, .. application.Arguments.Skip(1)]));
    }

    private Unfolding? Unfold(Symbol function) => function.Meaning is Definition definition ? Define(definition) : null;

    private Unfolding? Define(Definition definition)
    {
        if (_unfoldings.TryGetValue(definition.Code, out var known)) return known;
        _unfoldings[definition.Code] = null;
        var (clauses, steps, first) = (_clauses.Count, _steps, _stamp);
        _steps = 0;
        try
        {
            return _unfoldings[definition.Code] = Reflect(definition, first);
        }
        catch (TooLargeException)
        {
            return null;
        }
        finally
        {
            _clauses.RemoveRange(clauses, _clauses.Count - clauses);
            _steps = steps;
        }
    }

    private Unfolding? Reflect(Definition definition, int firstStamp)
    {
        var heap = Fresh(Machine.Heap);
        var parameters = definition.Code.Body.Parameters;
        Term[] arguments = [.. parameters.Select(parameter => Fresh(new(parameter.Name, parameter.Kind, parameter.Sort)))];
        Term[] formals = definition.ReadsHeap ? [heap, .. arguments] : arguments;
        var frame = new Frame(definition.Code, null) { IsMuted = true };
        Enter(frame, Start(heap), arguments);
        var exit = State.Merge(frame.Returned);

        var (requires, ensures) = definition.Contract?.Invoke() ?? (Terms.True, Terms.True);
        var entry = parameters.Zip(arguments, (parameter, argument) => (parameter, argument)).Aggregate(Start(heap), (state, pair) => state.Set(pair.parameter, pair.argument));
        entry = entry with { Variables = entry.Variables.SetItem(Machine.Result, Machine.Result) };
        (requires, ensures) = (Evaluate(new(definition.Code, null), entry, requires), Evaluate(new(definition.Code, null), entry, ensures));
        var promises = Terms.Implies(requires, ensures);
        if (exit is null) return new(formals, Terms.True, promises, null);

        // What the body leaves open is some function of the arguments.
        bool isOpen = false;
        var close = new Rewriter(term =>
        {
            if (term.Op != Op.Apply || term.Arguments.Count > 0 || term.Stamp <= firstStamp || formals.Contains(term)) return null;
            isOpen = true;
            return term.Sort == Sort.Heap ? null : Terms.Apply(new($"{term.Symbol!.Name}!", SymbolKind.Function, term.Sort) { Range = term.Symbol.Range }, formals);
        });
        var value = close.Rewrite(exit[Machine.Result]);
        if (value.Subterms().Any(term => term.Sort == Sort.Heap && term.Op == Op.Apply && !formals.Contains(term))) return new(formals, Terms.True, promises, null);
        bool isPlain = !isOpen && !definition.Code.IsRecursive && promises.IsTrue && !definition.ReadsRefined;
        var facts = definition.IsTotal
            ? Terms.And(exit.Path.Since(Path.Empty).Select(step => close.Rewrite(step.Fact)).Where(fact => !fact.Has(Traits.Unknown) && !fact.Subterms().Any(term => term.Sort == Sort.Heap && term.Op == Op.Apply && !formals.Contains(term))))
            : Terms.True;
        return new(formals, Terms.Implies(requires, facts & Terms.Eq(Machine.Result, Terms.AsInt(value))), promises, isPlain ? value : null);
    }
}
