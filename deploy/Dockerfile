FROM node:22-slim AS build
WORKDIR /app
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/assets assets
RUN install -d -o node /data
USER node
ENV DATA_DIR=/data
VOLUME /data
ENTRYPOINT ["node", "dist/src/cli/main.js"]
CMD ["start"]
