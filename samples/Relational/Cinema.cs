using System.Collections.Immutable;
using Refine;

namespace Relational;

[Refine("""v.All(r => r.HasText("title") && r.HasNumber("year") && r.NumberIn("year") >= 1888)""")]
public sealed class DatedAttribute : Attribute;

/// <summary>A title and a year, and no other column.</summary>
[Dated]
[Refine("""v.All(r => r.Cells.Keys.All(column => column == "title" || column == "year"))""")]
public sealed class FilmsAttribute : Attribute;

[Refine("""v.All(r => r.HasText("title") && r.HasNumber("stars") && r.NumberIn("stars") >= 1 && r.NumberIn("stars") <= 5)""")]
public sealed class RatedAttribute : Attribute;

/// <summary>Without a year, reviews can be joined with films.</summary>
[Rated]
[Refine("""v.All(r => !r.Has("year"))""")]
public sealed class ReviewsAttribute : Attribute;

/// <summary>A film database and its queries.</summary>
public static class Cinema
{
    [return: Films]
    public static ImmutableList<Row> SilentFilms() => [Film("Nosferatu", 1922), Film("Metropolis", 1927)];

    [return: Films]
    public static ImmutableList<Row> SoundFilms() => [Film("Casablanca", 1942), Film("Rashomon", 1950)];

    [return: Reviews]
    public static ImmutableList<Row> Reviews() => [Review("Metropolis", 5), Review("Casablanca", 3), Review("Rashomon", 4)];

    [return: Films]
    public static ImmutableList<Row> AllFilms() => Table.Union(SilentFilms(), SoundFilms());

    [return: Dated, Rated]
    public static ImmutableList<Row> Reviewed([Films] ImmutableList<Row> films, [Reviews] ImmutableList<Row> reviews) => Table.Join(films, reviews, "title");

    /// <summary>The titles and stars of the well-reviewed films that came after a year.</summary>
    [return: Rated]
    public static ImmutableList<Row> BestAfter(int year, [Dated, Rated] ImmutableList<Row> reviewed)
    {
        var best = Table.Select(reviewed, row => row.NumberIn("year") > year && row.NumberIn("stars") >= 4);
        return Table.Project(best, "title", "stars");
    }

    private static Row Film(string title, int year) => Row.Empty.Add("title", new Text(title)).Add("year", new Number(year));

    private static Row Review(string title, int stars) => Row.Empty.Add("title", new Text(title)).Add("stars", new Number(stars));
}
