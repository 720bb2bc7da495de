namespace Refine.CodeFixes.Fixes;

/// <summary>Tests at run time, on entry, what the member needs. The callers have nothing new to prove.</summary>
internal sealed class AddGuard : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public async Task<Change?> FindAsync(Fault fault)
    {
        if (fault.Entry is not { Start: { } start } entry) return null;

        // An override may not demand more than it inherits, so there a precondition cannot stand in for the guard.
        var conditions = Analyzer.Contracts.ContractReader.Overridden(entry.Symbol).Any()
            ? await new Abduction(fault, some => Guard(some, false)).OnEntryAsync(entry).ConfigureAwait(false)
            : await fault.PreconditionsAsync().ConfigureAwait(false);
        return conditions is null ? null : await fault.FirstThatWorksAsync([Guard(conditions, false), Guard(conditions, true)]).ConfigureAwait(false);

        Change Guard(IReadOnlyList<ExpressionSyntax> some, bool widen) => new(
            $"Throw on entry unless '{some.All()}'",
            Usings.System(entry.Model, entry.Syntax).Concat(entry.Prepend([.. some.Select(condition => Guards.Write(condition, entry, start, widen))])));
    }
}
