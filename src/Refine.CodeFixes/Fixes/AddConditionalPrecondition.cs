namespace Refine.CodeFixes.Fixes;

/// <summary>Asks for what the member needs only of those calls that take the way to the fault.</summary>
internal sealed class AddConditionalPrecondition : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public async Task<Change?> FindAsync(Fault fault)
    {
        // A way that only passes guards is the way of every call that works.
        bool branches = fault.Slice.Branches.Any() || fault.Slice.Exits.Any(exit => exit.Exit is not ThrowStatementSyntax);
        if (!branches || fault.Diagnostic.Conditions("Guard") is not { Count: > 0 } way || await fault.PreconditionsAsync().ConfigureAwait(false) is not { } conditions) return null;
        var weaker = Expressions.Fill("Implies(_0, _1)", way.All(), conditions.All());
        if (!Guesses.IsSimple(weaker) || !fault.Entry!.CallersCanSee(weaker)) return null;

        // If no call meets it without meeting the plain precondition, it is only a longer way to say that one.
        var difference = await fault.TryAsync(fault.Entry.Require([Expressions.Fill("!(_0 || _1)", way.All(), conditions.All())])).ConfigureAwait(false);
        return difference is { IsWellFormed: true } ? await fault.FirstThatWorksAsync([fault.Entry.Require([weaker])]).ConfigureAwait(false) : null;
    }
}
