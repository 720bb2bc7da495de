namespace Refine.CodeFixes.Fixes;

/// <summary>Asks the callers for what the member needs.</summary>
internal sealed class AddPrecondition : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public async Task<Change?> FindAsync(Fault fault) => await fault.PreconditionsAsync().ConfigureAwait(false) is { } conditions && conditions.All(fault.Entry!.CallersCanSee)
        ? await fault.FirstThatWorksAsync([fault.Entry.Require(conditions)]).ConfigureAwait(false) : null;
}
