namespace Refine.Samples.Tests;

public sealed class RelationalTests() : SampleTests("Relational")
{
    [Theory]
    [InlineData("Cinema.cs", "row.NumberIn(\"stars\") >= 4", "row.NumberIn(\"rating\") >= 4", "REF001", "HasNumber")]
    [InlineData("Cinema.cs", "Table.Join(films, reviews, \"title\")", "Table.Join(films, reviews, \"year\")", "REF001", "r.Has(key)")]
    [InlineData("Cinema.cs", "Table.Join(films, reviews, \"title\")", "Table.Join(films, films, \"title\")", "REF001", "lefts.All(a")]
    [InlineData("Cinema.cs", "Table.Union(SilentFilms(), SoundFilms())", "Table.Union(SilentFilms(), Reviews())", "REF001 REF002", "v.All")]
    [InlineData("Cinema.cs", "Review(\"Rashomon\", 4)", "Review(\"Rashomon\", 6)", "REF002", "stars")]
    [InlineData("Program.cs", "row.TextIn(\"title\")", "row.NumberIn(\"year\")", "REF001", "HasNumber")]
    public Task RejectsABrokenVariant(string file, string right, string wrong, string ids, string words) => AssertRejected(file, right, wrong, ids, words);
}
