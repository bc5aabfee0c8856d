export enum Role {
  Owner = 'owner',
  Admin = 'admin',
  Member = 'member',
  Guest = 'guest'
}

export enum Status {
  Draft,
  Review,
  Published
}
