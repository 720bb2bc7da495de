using Refine;

namespace Shop.Domain;

public sealed record Product([NonEmpty] string Name, [Price] long Cents);
