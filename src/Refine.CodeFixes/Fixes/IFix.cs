namespace Refine.CodeFixes.Fixes;

/// <summary>One kind of lightbulb.</summary>
internal interface IFix
{
    bool Handles(string id);

    /// <summary>The best change of this kind that was seen to work, if any.</summary>
    Task<Change?> FindAsync(Fault fault);
}

internal static class Ids
{
    /// <summary>Whether the diagnostic says that a condition may be false at some point of a run.</summary>
    public static bool IsCondition(string id) => id is "REF001" or "REF002" or "REF003" or "REF004" or "REF005" or "REF006" or "REF007" or "REF008" or "REF013";
}
