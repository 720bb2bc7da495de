using Capabilities;

const int Source = 0, Target = 1;

string root = Directory.CreateTempSubdirectory("capabilities").FullName;
try
{
    string notes = Path.Combine(root, "notes"), backup = Path.Combine(root, "backup");
    Directory.CreateDirectory(Path.Combine(notes, "old"));
    Directory.CreateDirectory(backup);
    File.WriteAllText(Path.Combine(notes, "today.txt"), "buy milk");
    File.WriteAllText(Path.Combine(notes, "old", "monday.txt"), "water the plants");

    var grants = Grants.None.Grant(Source, new(notes, Rights.List | Rights.Read)).Grant(Target, new(backup, Rights.Create | Rights.Write));
    Scripts.CopyFolder(grants, Source, Target);
    Console.WriteLine($"Copied {Scripts.Size(grants, Source)} bytes");
    Console.WriteLine($"backup/old/monday.txt: {File.ReadAllText(Path.Combine(backup, "old", "monday.txt"))}");
}
finally
{
    Directory.Delete(root, recursive: true);
}
