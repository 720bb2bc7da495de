using Refine.Core.Calculus;
using Refine.Core.Horn;
using Refine.Core.Logic;

namespace Refine.Core.Typing;

// A callee with no contract is typed afresh at each call, which gives it its most precise type.
public sealed partial class Checker
{
    private const int StepsToFollow = 2500, StepsToPeek = 1200, SizeToPeek = 250, DeepestCall = 60;

    private readonly HashSet<(Term, Horn.Path)> _escaped = [];
    private readonly List<Procedure> _escaping = [];

    private State? Call(Frame frame, Block block, Call call, State state)
    {
        Term[] arguments = [.. call.Arguments.Select(argument => Evaluate(frame, state, argument))];
        var (callee, isMuted) = (call.Callee, frame.IsMuted || call.IsMuted);
        if (call.Fallback is not null && SummaryOf(frame, callee) is null && !IsWorthFollowing(frame, callee, isMuted))
        {
            if (!isMuted && !Abandoned.Contains(callee)) Abandoned.Add(callee);
            (callee, isMuted) = (call.Fallback, frame.IsMuted);
        }

        // A callee that is checked by itself takes the functions that it gets to be safe.
        foreach (var argument in call.IsMuted ? arguments : [])
            if (argument.Subterms(CanHold).Any(part => part.Symbol?.Meaning is Closure)) Publish(frame, state, argument, false);
        var inner = new Frame(callee, frame) { IsMuted = isMuted, IsGuarded = frame.Catches(block), Blame = frame.Blame, Calls = call.Site is null ? frame.Calls : frame.Calls.Push(call.Site) };
        return Resume(frame, block, state, call.Result, Follow(inner, state, arguments));
    }

    private bool IsWorthFollowing(Frame frame, Procedure callee, bool isMuted) => isMuted
        ? _steps < StepsToPeek && !Active(frame).Any(active => active.Procedure == callee) && callee.Body.Order.Size < SizeToPeek
        : frame.Depth < DeepestCall / 3 && (_steps < StepsToFollow || (_steps < 3 * StepsToFollow && callee.Body.Order.Size < SizeToPeek / 4));

    private static IEnumerable<Frame> Active(Frame? frame)
    {
        for (; frame is not null; frame = frame.Caller) yield return frame;
    }

    private static Summary? SummaryOf(Frame? frame, Procedure callee) => Active(frame).FirstOrDefault(active => active.Procedure == callee && active.Summary is not null)?.Summary;

    private Outcome Follow(Frame inner, State state, Term[] arguments)
    {
        if (inner.Depth > DeepestCall) throw new TooLargeException();
        if (!inner.IsMuted) Followed.Add(inner.Procedure);
        if (inner.Procedure.IsRecursive) return SummaryOf(inner.Caller, inner.Procedure) is { } summary ? UseSummary(inner, summary, state, arguments) : Summarise(inner, state, arguments);
        Enter(inner, state, arguments);
        return OutcomeOf(inner);
    }

    private static Outcome OutcomeOf(Frame frame) => new(State.Merge(frame.Returned.ConvertAll(Shared)), State.Merge(frame.Thrown.ConvertAll(Shared)));

    /// <summary>Drops a callee's own variables.</summary>
    private static State Shared(State state) => state with
    {
        Variables = ImmutableDictionary.CreateRange(Machine.Shared.Append(Machine.Result).Where(state.Variables.ContainsKey).Select(shared => new KeyValuePair<Symbol, Term>(shared, state[shared]))),
    };

    private static State? Resume(Frame frame, Block block, State caller, Symbol result, Outcome outcome)
    {
        if (outcome.Thrown is { } thrown) frame.Raise(block, Restore(thrown));
        return outcome.Returned is { } returned ? Bind(frame, Restore(returned), result, returned[Machine.Result]) : null;

        State Restore(State callee) => Machine.Shared.Aggregate(caller with { Path = callee.Path }, (state, shared) => state.Set(shared, callee[shared]));
    }

    private State? Invoke(Frame frame, Block block, Invoke invoke, State state)
    {
        Term[] arguments = [.. invoke.Arguments.Select(argument => Evaluate(frame, state, argument))];
        var outcomes = Dispatch(Evaluate(frame, state, invoke.Function), state);
        return Resume(frame, block, state, invoke.Result, new(State.Merge([.. outcomes.Select(outcome => outcome.Returned).OfType<State>()]), State.Merge([.. outcomes.Select(outcome => outcome.Thrown).OfType<State>()])));

        List<Outcome> Dispatch(Term function, State? at)
        {
            if (at is null || (function.Number is { IsZero: true } && !frame.Catches(block))) return [];
            if (function.Op == Op.Ite && ClosureIn(function) is not null) return [.. Dispatch(function[1], at.Where(function[0])), .. Dispatch(function[2], at.Where(!function[0]))];
            if (function.Symbol is { } constructor && _typed.ContainsKey(constructor)) return [.. InvokeTyped(frame, at, function, arguments, Dispatch)];
            if (function.Symbol?.Meaning is Closure closure && Active(frame).Count(active => active.Procedure == closure.Code) <= 3)
                return [Follow(FrameOf(closure.Code, frame, block, invoke, frame.IsMuted), at, [.. function.Arguments, .. arguments])];
            var stored = InvokeStored(frame, block, invoke, ref at, function, arguments);
            return at is null ? stored : [.. stored, CallUnknown(frame, block, invoke, at, function, arguments)];
        }
    }

    /// <summary>Notes that other code sees the objects in a value, and checks its functions against every use.</summary>
    private void Publish(Frame frame, State state, Term value, bool isChecked)
    {
        if (value.Sort != Sort.Int || value.Op is Op.Number or Op.Sum or Op.Wrap || value.Symbol is { IsNumber: true }) return;
        _stamp++;
        foreach (var part in value.Subterms(CanHold).Where(part => part.Is(SymbolKind.Allocated)))
        {
            // In a loop, what is published late in one round is public early in the next.
            int since = _loops.Where(start => start > part.Stamp).DefaultIfEmpty(_stamp).First();
            part.Symbol!.PublishedAt = Math.Min(part.Symbol.PublishedAt, since);
        }
        if (!isChecked && !frame.IsMuted) Escape(frame, state, value, []);
    }

    private static bool CanHold(Term term) => term.Sort != Sort.Bool && term.Symbol is not { IsNumber: true } && term.Tag is not Region { IsNumber: true } && term.Op switch
    {
        Op.Ite => true,
        Op.Apply => term.Symbol!.Kind is SymbolKind.Constructor or SymbolKind.Function or SymbolKind.Defined,
        _ => false,
    };

    private void Escape(Frame frame, State? state, Term value, HashSet<Term> seen)
    {
        if (state is null || !CanHold(value) || value.Arguments.Count == 0 && value.Symbol?.Meaning is not Closure) return;
        if (value.Symbol?.Meaning is Closure closure)
        {
            if ((_escaping.Count(code => code == closure.Code) > 1 && !_typed.ContainsKey(value.Symbol)) || !_escaped.Add((value, state.Path))) return;
            _escaping.Add(closure.Code);
            try
            {
                Enter(new(closure.Escape, frame) { Calls = frame.Calls }, state, [value]);
            }
            finally
            {
                _escaping.RemoveAt(_escaping.Count - 1);
            }
        }
        else if (value.Op == Op.Ite && value.Size < 200)
        {
            Escape(frame, state.Where(value[0]), value[1], seen);
            Escape(frame, state.Where(!value[0]), value[2], seen);
        }
        else if (seen.Add(value))
        {
            foreach (var part in value.Arguments) Escape(frame, state, part, seen);
        }
    }

    private readonly record struct Outcome(State? Returned, State? Thrown);
}
