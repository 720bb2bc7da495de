namespace Refine.CodeFixes.Fixes;

/// <summary>Asks the callers for what the member needs.</summary>
internal sealed class AddPrecondition : IFix
{
    public bool Handles(string id) => Ids.IsCondition(id);

    public async Task<Change?> FindAsync(Fault fault) =>
        fault.Entry is { } entry && await new Abduction(fault, entry.Require).FindAsync().ConfigureAwait(false) is { } conditions ? entry.Require(conditions) : null;
}
