using Relational;

string[] verdicts = ["poor", "fair", "good", "very good", "a classic"];
var reviewed = Cinema.Reviewed(Cinema.AllFilms(), Cinema.Reviews());
foreach (var row in Cinema.BestAfter(1925, reviewed))
    Console.WriteLine($"{row.TextIn("title")}: {verdicts[row.NumberIn("stars") - 1]}");
