using Refine;

namespace StateMachine;

/// <summary>A computation that changes a state and gives a value. Its <c>[Requires]</c> says where it may start, and its <c>[Ensures]</c> how it ends.</summary>
public delegate (T Value, S End) Machine<S, T>(S start);

/// <summary>Builds machines out of machines. The bounds are the rules of Hoare logic, and each use infers its own assertions.</summary>
public static class Machine
{
    /// <summary>Gives a value and leaves the state alone.</summary>
    [return: Ensures("s => v.Value == value && v.End == s")]
    public static Machine<S, T> Return<S, T>(T value) => state => (value, state);

    /// <summary>Runs one machine, and then the machine that its value chooses.</summary>
    [Predicate("before(S s)"), Predicate("step(S s, A x, S mid)"), Predicate("possible(A x)")]
    [Predicate("between(A x, S mid)"), Predicate("rest(A x, S mid, B y, S end)"), Predicate("result(S s, B y, S end)")]
    [Bound("(S s, A x, S mid) => Implies(before(s) && step(s, x, mid), possible(x) && between(x, mid))")]
    [Bound("(S s, A x, S mid, B y, S end) => Implies(before(s) && step(s, x, mid) && rest(x, mid, y, end), result(s, y, end))")]
    [return: Requires("s => before(s)"), Ensures("s => result(s, v.Value, v.End)")]
    public static Machine<S, B> Bind<S, A, B>(
        [Requires("s => before(s)"), Ensures("s => step(s, v.Value, v.End)")] this Machine<S, A> first,
        [Requires("x => possible(x)"), Requires("x => mid => between(x, mid)"), Ensures("x => mid => rest(x, mid, v.Value, v.End)")] Func<A, Machine<S, B>> next) =>
        state =>
        {
            var (value, middle) = first(state);
            return next(value)(middle);
        };

    /// <summary>Runs one of two machines. Each may rely on the outcome of the test, whose own change of the state is dropped.</summary>
    [Predicate("before(S s)"), Predicate("says(S s, bool b)"), Predicate("passed(S s)"), Predicate("failed(S s)"), Predicate("result(S s, T x, S end)")]
    [Bound("(S s) => Implies(before(s) && says(s, true), passed(s))")]
    [Bound("(S s) => Implies(before(s) && says(s, false), failed(s))")]
    [return: Requires("s => before(s)"), Ensures("s => result(s, v.Value, v.End)")]
    public static Machine<S, T> If<S, T>(
        [Requires("s => before(s)"), Ensures("s => says(s, v.Value)")] Machine<S, bool> test,
        [Requires("s => passed(s)"), Ensures("s => result(s, v.Value, v.End)")] Machine<S, T> then,
        [Requires("s => failed(s)"), Ensures("s => result(s, v.Value, v.End)")] Machine<S, T> otherwise) =>
        state => test(state).Value ? then(state) : otherwise(state);

    /// <summary>Runs a machine for as long as a test passes, and gives the number of rounds.</summary>
    [Predicate("invariant(S s)"), Predicate("says(S s, bool b)"), Predicate("ready(S s)"), Predicate("round(S s, S end)"), Predicate("finished(S s)")]
    [Bound("(S s) => Implies(invariant(s) && says(s, true), ready(s))")]
    [Bound("(S s, S end) => Implies(invariant(s) && says(s, true) && round(s, end), invariant(end))")]
    [Bound("(S s) => Implies(invariant(s) && says(s, false), finished(s))")]
    [return: Requires("s => invariant(s)"), Ensures("s => finished(v.End)")]
    public static Machine<S, long> While<S, T>(
        [Requires("s => invariant(s)"), Ensures("s => says(s, v.Value)")] Machine<S, bool> test,
        [Requires("s => ready(s)"), Ensures("s => round(s, v.End)")] Machine<S, T> body) =>
        state =>
        {
            long rounds = 0;
            for (; test(state).Value; rounds++) state = body(state).End;
            return (rounds, state);
        };
}
