namespace Refine.Analyzer.Reporting.Report;

/// <summary>How a check stands, from best to worst. The page's script reads the numbers.</summary>
internal enum Standing { Proved, Unproved, Failing }

/// <summary>A check at its place in the source.</summary>
/// <param name="Member">The index of its member within the type.</param>
internal sealed record Mark(Location Site, int Member, string Id, Standing Standing, string Message);

/// <summary>A member, or a field, with what was inferred about it.</summary>
/// <param name="Inferred">One sentence for each inferred refinement.</param>
/// <param name="Constraints">The JSON of <see cref="ConstraintListing"/>.</param>
internal sealed record MemberPage(string Name, Location Site, IReadOnlyList<string> Inferred, string Constraints);

/// <summary>What the report shows of one top-level type. It holds no terms, so that a large build can let go of them.</summary>
internal sealed record TypePage(string Name, IReadOnlyList<MemberPage> Members, IReadOnlyList<Mark> Marks);
