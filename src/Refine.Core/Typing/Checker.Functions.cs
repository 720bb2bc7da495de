using Refine.Core.Calculus;
using Refine.Core.Evaluation;
using Refine.Core.Horn;
using Refine.Core.Logic;

namespace Refine.Core.Typing;

/// <summary>The inferred type of the functions that a recursion passes on or returns. Both unknowns take the recursion's own arguments first.</summary>
/// <param name="Like">One of those functions, which has the same signature as the rest.</param>
internal sealed record FunctionType(Unknown Requires, Unknown Ensures, Closure Like);

// A function that changes from call to call cannot be followed, so it stands for its type.
public sealed partial class Checker
{
    private const int DeepestProbe = 2, MostStored = 2;

    /// <summary>The constructors of the values that stand for a type, and of those that test a function against one.</summary>
    private readonly Dictionary<Symbol, (FunctionType Type, bool IsProbe)> _typed = [];

    /// <summary>The constructors of the functions that a recursion of this entry has put into data.</summary>
    private readonly List<Symbol> _stored = [];
    private int _probes;

    private static Term? ClosureIn(Term value) => value.Subterms(part => part.Op == Op.Ite).FirstOrDefault(part => part.Sort == Sort.Int && part.Symbol?.Meaning is Closure);

    private void NoteStored(Term value) => _stored.AddRange([..
        (from data in value.Subterms(CanHold)
         where data.Symbol?.Meaning is Holdings
         from part in data.Arguments
         where part.Symbol?.Meaning is Closure && !_typed.ContainsKey(part.Symbol)
         select part.Symbol!).Except(_stored).Take(MostStored - _stored.Count)]);

    /// <summary>A function that is taken from data may be one of those that were stored. The call is checked as that of any unknown function, and the code only says what comes of it.</summary>
    private List<Outcome> InvokeStored(Frame frame, Block block, Invoke invoke, ref State? state, Term function, Term[] arguments)
    {
        var outcomes = new List<Outcome>();
        foreach (var constructor in function.Symbol is { IsPart: true } ? _stored.ToArray() : [])
        {
            var (closure, made) = ((Closure)constructor.Meaning!, Terms.AsMadeBy(constructor, function));
            if (closure.Arity != arguments.Length || Active(frame).Any(active => active.Procedure == closure.Code) || state?.Where(Terms.Eq(function, made)) is not { } itIs) continue;
            CallUnknown(frame, block, invoke, itIs, function, arguments);
            outcomes.Add(Follow(FrameOf(closure.Code, frame, block, invoke, isMuted: true), itIs, [.. made.Arguments, .. arguments]));
            state = state.Where(!Terms.Eq(function, made));
        }
        return outcomes;
    }

    private Outcome CallUnknown(Frame frame, Block block, Invoke invoke, State state, Term function, Term[] arguments)
    {
        Publish(frame, state, function, false);
        return Follow(FrameOf(invoke.Unknown, frame, block, invoke, frame.IsMuted), state, [function, .. arguments]);
    }

    private static Frame FrameOf(Procedure code, Frame caller, Block block, Invoke invoke, bool isMuted) => new(code, caller) { IsMuted = isMuted, IsGuarded = caller.Catches(block), Blame = invoke.Blame, Calls = caller.Calls };

    private FunctionType? NewFunctionType(Term? example, Summary summary, Term[] inputs)
    {
        if (example?.Symbol?.Meaning is not Closure closure) return null;
        closure = _typed.TryGetValue(example.Symbol, out var known) ? known.Type.Like : closure;
        var parameters = closure.Code.Body.Parameters;
        Term[] formals = [.. inputs.Select(input => Fresh(input.Symbol!)), .. parameters.Skip(parameters.Count - closure.Arity).Select(parameter => Fresh(parameter))];
        string name = $"{summary.Requires}.f{_stamp}";
        return new(
            new(name, UnknownKind.Precondition, summary.Requires.Stamp, summary.Requires.Start) { Formals = [.. formals, Builtins.Null] },
            new($"{name}.post", UnknownKind.Postcondition, summary.Requires.Stamp, summary.Requires.Start) { Formals = [.. formals, Builtins.Null, Fresh(Returned), Builtins.Null] },
            closure);
    }

    private Term Typed(FunctionType type, bool isProbe, IEnumerable<Term> parts)
    {
        var constructor = new Symbol($"function@{++_stamp}", SymbolKind.Constructor) { Meaning = type.Like, Display = "the function" };
        _typed[constructor] = (type, isProbe);
        return Terms.Apply(constructor, parts);
    }

    /// <summary>Some function of a type, or null.</summary>
    private Term ValueOf(FunctionType type, Term[] inputs) => Terms.Ite(Choice(), Builtins.Null, Typed(type, false, inputs));

    /// <summary>Subtyping: the function is called in every way that the type allows.</summary>
    private void Subsume(Frame frame, State state, Term function, FunctionType type, Term[] inputs)
    {
        bool isTooDeep = _probes >= DeepestProbe;
        Publish(frame, state, function, isChecked: !isTooDeep);
        _probes++;
        try
        {
            Enter(new(type.Like.Escape, frame) { Calls = frame.Calls }, state, [Typed(type, true, [isTooDeep ? Fresh(Returned) : function, .. inputs])]);
        }
        finally
        {
            _probes--;
        }
    }

    /// <param name="call">Calls a function in a state.</param>
    private IEnumerable<Outcome> InvokeTyped(Frame frame, State state, Term function, Term[] arguments, Func<Term, State?, List<Outcome>> call)
    {
        var (type, isProbe) = _typed[function.Symbol!];
        Term[] inputs = [.. function.Arguments.Skip(isProbe ? 1 : 0), .. arguments, Builtins.Null];
        if (!isProbe) Demand(frame, state.Path, type.Requires.Apply(inputs), null);
        foreach (var outcome in isProbe ? call(function[0], state.Assume(type.Requires.Apply(inputs))) : call(Fresh(Returned), state))
        {
            var ensures = outcome.Returned is { } exit ? type.Ensures.Apply([.. inputs, exit[Machine.Result], Builtins.Null]) : Terms.True;
            if (isProbe && outcome.Returned is not null) Demand(frame, outcome.Returned.Path, ensures, null);
            yield return isProbe ? outcome : outcome with { Returned = outcome.Returned?.Assume(ensures) };
        }
    }
}
